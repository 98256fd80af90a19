import { expect, test } from "vitest";
import { FRAME_BYTES } from "../storage/frames";
import { writeText } from "../streams";
import { useTestPortal } from "../testing/portal";
import { readSpool } from "./spool";

useTestPortal();

test("a character that lies across two frames is read whole", async () => {
  const items = [`${"A".repeat(FRAME_BYTES - 2)}Ñ`, "MUÑOZ"];
  const lines = items.map((item) => `${JSON.stringify(item)}\n`);
  await writeText("spool", lines);
  const endings = [];
  for await (const item of readSpool<string>("spool")) endings.push(item.slice(-5));
  expect(endings).toEqual(["AAAAÑ", "MUÑOZ"]);
});
