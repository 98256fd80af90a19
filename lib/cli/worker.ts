import { parseArgs } from "node:util";
import { keepRunning } from "@/lib/server/processes/keep-running";
import { runServices } from "./serve-services";
import { UsageError } from "./usage-error";

export async function run(args: string[]): Promise<number> {
  const { values } = parseArgs({ args, options: { data: { type: "string" } } });
  if (!process.env.DATABASE_URL)
    throw new UsageError(
      'A further worker needs PostgreSQL: set DATABASE_URL. "portico serve" runs a worker of its own.',
    );

  return runServices({ data: values.data, existing: true }, async (add) => {
    add(await keepRunning("worker"));
    return "The worker is ready.";
  });
}
