import { parseArgs } from "node:util";
import { keepRunning } from "@/lib/server/processes/keep-running";
import { settings } from "@/lib/server/settings";
import { checkAddress, LOOPBACK, portNumber } from "./listening";
import { runServices } from "./serve-services";
import { UsageError } from "./usage-error";

export async function run(args: string[]): Promise<number> {
  const { values } = parseArgs({
    args,
    options: {
      port: { type: "string", default: "2222" },
      host: { type: "string" },
      data: { type: "string" },
    },
  });
  const port = portNumber("--port", values.port);
  const host = values.host || LOOPBACK;
  if (!process.env.DATABASE_URL)
    throw new UsageError(
      'An SFTP server by itself needs PostgreSQL: set DATABASE_URL, or use "portico serve --sftp-port".',
    );

  await checkAddress(host, port);
  return runServices({ data: values.data, existing: true }, async (add) => {
    if (settings().demo && host !== LOOPBACK)
      throw new UsageError("The demo is for this machine alone, so --host cannot go with it.");
    add(await keepRunning("sftp", [host, String(port)]));
    return sftpIsReady(host, port);
  });
}

export function sftpIsReady(host: string, port: number): string {
  return `SFTP is ready on ${host}, port ${port}.`;
}
