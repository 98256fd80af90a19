import { isIPv6 } from "node:net";
import { parseArgs } from "node:util";
import { tlsVariables } from "@/lib/server/http/tls";
import { keepRunning } from "@/lib/server/processes/keep-running";
import { checkAddress, LOOPBACK, portNumber } from "./listening";
import { prepareDemo } from "./serve-demo";
import { runServices } from "./serve-services";
import { sftpIsReady } from "./sftp";
import { UsageError } from "./usage-error";

export async function run(args: string[]): Promise<number> {
  const { values } = parseArgs({
    args,
    options: {
      demo: { type: "boolean", default: false },
      "no-worker": { type: "boolean", default: false },
      port: { type: "string", default: "3000" },
      "sftp-port": { type: "string" },
      host: { type: "string" },
      data: { type: "string" },
    },
  });
  const { demo, data } = values;
  const port = portNumber("--port", values.port);
  const sftpPort = values["sftp-port"] === undefined ? null : portNumber("--sftp-port", values["sftp-port"]);
  if (sftpPort === port) throw new UsageError("--sftp-port must differ from --port.");
  if (demo && values.host !== undefined)
    throw new UsageError("The demo is for this machine alone, so --host cannot go with --demo.");
  const host = values.host || LOOPBACK;
  const embedded = !process.env.DATABASE_URL;
  if (embedded && values["no-worker"])
    throw new UsageError(
      "--no-worker needs PostgreSQL, which workers elsewhere can reach: set DATABASE_URL.",
    );

  await checkAddress(host, port);
  if (sftpPort) await checkAddress(host, sftpPort, "--sftp-port");
  console.log("Starting Portico…");
  return runServices({ data, demo, exclusive: true }, async (add) => {
    if (embedded)
      console.log(
        "Using the embedded database, which is for trying Portico. Real data belongs on PostgreSQL: set DATABASE_URL.",
      );
    const addOperator = `portico add-operator --program ID --email ADDRESS${data ? ` --data ${data}` : ""}`;
    const howToSignIn = demo ? await prepareDemo() : `If nobody can sign in yet, run: ${addOperator}`;
    if (!values["no-worker"]) add(await keepRunning("worker"));
    add(await keepRunning("web", [host, String(port)]));
    if (sftpPort) add(await keepRunning("sftp", [host, String(sftpPort)]));
    const sftp = sftpPort ? `${sftpIsReady(host, sftpPort)}\n` : "";
    const scheme = tlsVariables().PORTICO_TLS_CERT ? "https" : "http";
    return `${sftp}\nPortico is ready at ${scheme}://${isIPv6(host) ? `[${host}]` : host}:${port}\n\n${howToSignIn}\n`;
  });
}
