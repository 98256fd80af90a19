import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { CheckQueue, resultOf } from "../precheck/check-queue";
import { outcomeOf } from "./ask-worker";
import { Fixing } from "./fixing";
import { MOST_KEPT_BYTES } from "./history";
import { keptFiles } from "./kept-files";
import { unsavedIn } from "./unsaved";

vi.mock("./ask-worker", async (original) => ({ ...(await original()), outcomeOf: vi.fn() }));

/** A draft's name tells which fixes have made it. */
const draftOf = (name, size) => ({
  file: { name, size },
  findings: { blob: { size: 0 } },
  report: { causes: [], counts: { records: 1 } },
});

beforeEach(() => {
  vi.stubGlobal("addEventListener", () => {});
  vi.stubGlobal(
    "Worker",
    class {
      postMessage() {}
    },
  );
  outcomeOf.mockReset().mockImplementation(async ({ result: { file } }, [{ name, setAside }]) => ({
    result: draftOf(file.name + name, file.size),
    setAside,
  }));
});
afterEach(() => vi.unstubAllGlobals());

function opened(size) {
  const queue = new CheckQueue();
  queue.state = [
    { id: 0, file: { name: "" }, setup: {}, check: { step: "checked", result: draftOf("", size) } },
  ];
  const now = () => new Fixing(queue, queue.state[0], resultOf(queue.state[0]));
  const fix = (name, setAside?) => now().apply({ title: name, fixes: [{ name, setAside }] });
  return { now, fix, unsaved: () => unsavedIn(queue.state[0], queue.state) };
}

test("a long history of a large file keeps only the nearest drafts, and makes the others again", async () => {
  const { now, fix } = opened(MOST_KEPT_BYTES / 4);
  for (const name of "abcdefg") await fix(name);
  expect(now().history.steps.flatMap(({ result }) => result?.file.name ?? [])).toEqual([
    "abcde",
    "abcdef",
    "abcdefg",
  ]);

  outcomeOf.mockClear();
  await now().goTo(6);
  expect(outcomeOf).not.toHaveBeenCalled();
  for (const done of [3, 0, 7]) {
    await now().goTo(done);
    expect(now().result.file.name).toBe("abcdefg".slice(0, done));
  }
});

test("a fix after an undo takes the place of what was undone", async () => {
  const { now, fix } = opened(1);
  for (const name of "ab") await fix(name);
  await now().goTo(1);
  await fix("c");
  await now().goTo(3);
  expect(now().result.file.name).toBe("ac");
});

test("work is unsaved until both the present draft and what was set aside are kept", async () => {
  const { now, fix, unsaved } = opened(1);
  const rest = { file: { name: "rest" }, records: 2 };
  expect(unsaved()).toEqual([]);
  await fix("a", rest);
  keptFiles.add(now().result.file);
  expect(unsaved()).toEqual(["2 records set aside in rest"]);
  keptFiles.add(rest.file);
  await fix("b");
  expect(unsaved()).toEqual(["2 changes to ab"]);
});

test("a split is not undone while its other part is in the list", async () => {
  const { now, fix } = opened(1);
  const rest = { file: { name: "rest" }, records: 2 };
  await fix("a", rest);
  now().queue.add([rest.file], {});
  await expect(now().goTo(0)).rejects.toThrow("the same records in two files");
  expect(now().result.file.name).toBe("a");
});

test("what was set aside is kept when its file is checked for another plan", async () => {
  const { now, fix } = opened(1);
  await fix("a", { file: { name: "rest" }, records: 2 });
  const { queue, entry } = now();
  queue.checkAgain(entry, {});
  expect(queue.state.map(({ file }) => file.name)).toEqual(["a", "rest"]);
});
