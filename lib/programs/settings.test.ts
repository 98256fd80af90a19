import { expect, test } from "vitest";
import { defaultSettings, PORTAL_PROGRAM_IDS, settingNames } from "@/lib/programs";

const DECLARED = import.meta.glob("./**/*settings.ts", { eager: true });

test.each(PORTAL_PROGRAM_IDS)("the operator can change each setting of %s, by a plain name", async (id) => {
  const declared = Object.entries(DECLARED)
    .filter(([path]) => path.startsWith(`./${id}/`))
    .flatMap(([, exports]) => Object.entries(exports).filter(([name]) => name.endsWith("_SETTINGS")))
    .flatMap(([, settings]) => Object.entries(settings));
  expect(await defaultSettings(id)).toMatchObject(Object.fromEntries(declared));
  expect([...(await settingNames(id))].filter(([name, { label }]) => label === name)).toEqual([]);
});
