import { expect, onTestFinished, test, vi } from "vitest";
import { runServices } from "./serve-services";

vi.mock("@/lib/server/open-portal", () => ({ openPortal: async () => ({ close: async () => {} }) }));

test("a signal at the very moment that it says it is ready stops it cleanly", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => void process.emit("SIGHUP"));
  onTestFinished(() => log.mockRestore());
  const stop = vi.fn(async () => {});
  const code = await runServices({}, async (add) => {
    add({ ended: new Promise(() => {}), stop });
    return "It is ready.";
  });
  expect(log.mock.calls).toEqual([["It is ready."]]);
  expect(stop).toHaveBeenCalledOnce();
  expect(code).toBe(0);
});
