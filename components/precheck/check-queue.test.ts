import { afterEach, expect, test, vi } from "vitest";
import { CheckQueue } from "./check-queue";

afterEach(() => vi.unstubAllGlobals());

test("a check is told the names of the files already made for its plan, but not from the same spreadsheet", () => {
  const workers = [];
  vi.stubGlobal(
    "Worker",
    class {
      terminate() {}
      postMessage(request) {
        workers.push(Object.assign(this, { request }));
      }
    },
  );
  const make = (name) =>
    workers.at(-1).onmessage({ data: { result: { file: new File([], name), made: {} } } });
  const [ours, theirs] = ["ours", "theirs"].map((id) => ({ programId: "ohio", partner: { id } }));
  const [north, south, east] = ["north", "south", "east"].map((name) => new File([], `${name}.csv`));
  const queue = new CheckQueue();

  queue.add([north, south], ours);
  queue.add([east], theirs);
  ["t00", "t01", "other"].forEach(make);
  queue.add([south], ours);
  expect(workers.map(({ request }) => request.namesMade)).toEqual([[], ["t00"], [], ["t00"]]);
});
