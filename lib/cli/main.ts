import { StartError } from "@/lib/server/start-error";
import { bundledCheck } from "./check-bundle";
import { WRONG_CALL } from "./usage-error";

interface Command {
  usage: string;
  about: string;
  /** Loaded on demand, so that `check` never pays for the server. */
  load(args: string[]): Promise<{ run(args: string[]): Promise<number> }>;
}

const COMMANDS: Readonly<Record<string, Command>> = {
  check: {
    usage: "check FILE [--program ID] [--type TYPE] [--as-of YYYY-MM-DD] [--json] [--ack OUT]",
    about: "Check a file with every edit that the file alone can answer. FILE may be - for standard input.",
    load: async (args) => bundledCheck(args) ?? import("./check"),
  },
  sample: {
    usage:
      "sample --program ID --type TYPE [--records N] [--pends N] [--rejects N] [--seed N] [--as-of DAY] [--test]",
    about: "Write a synthetic file to standard output.",
    load: () => import("./sample"),
  },
  submit: {
    usage:
      "submit FILE [--name NAME] [--mode test|production] [--partner ID] [--wait] [--timeout SECONDS] [--json] [--profile FILE]",
    about: "Send a file to the portal that PORTICO_URL and PORTICO_TOKEN, or a profile, give.",
    load: () => import("./remote/submit"),
  },
  status: {
    usage: "status ID [--wait] [--timeout SECONDS] [--json] [--profile FILE]",
    about: "Show how far a submitted file has come, and how it has fared.",
    load: () => import("./remote/status"),
  },
  fetch: {
    usage:
      "fetch FOLDER [--submission ID] [--kind KIND] [--mode test|production] [--encrypted] [--again] [--json] [--profile FILE]",
    about: "Download the responses that have not been fetched into this folder before.",
    load: () => import("./remote/fetch"),
  },
  serve: {
    usage: "serve [--demo] [--no-worker] [--port N] [--sftp-port N] [--host ADDRESS] [--data DIR]",
    about: "Run the portal.",
    load: () => import("./serve"),
  },
  worker: {
    usage: "worker [--data DIR]",
    about: "Run a job worker beside a portal.",
    load: () => import("./worker"),
  },
  sftp: {
    usage: "sftp [--port N] [--host ADDRESS] [--data DIR]",
    about: "Run an SFTP server beside a portal.",
    load: () => import("./sftp"),
  },
  import: {
    usage:
      "import FILE --program ID --kind KIND [--from DAY] [--to DAY] [--complete] [--date-order mdy|dmy] [--sheet NAME] [--replace] [--apply] [--json] [--data DIR]",
    about:
      "Show what a file of reference data would change, and with --apply load it. In place of FILE, --template csv|xlsx writes the kind's template.",
    load: () => import("./import"),
  },
  settings: {
    usage: "settings --program ID [NAME=VALUE...] [--data DIR]",
    about: "Change the settings that are named, and list all of the program's. NAME= puts the default back.",
    load: () => import("./settings"),
  },
  backup: {
    usage: "backup FILE [--data DIR]",
    about: "Write the database and the stored files to one encrypted file, while the portal runs.",
    load: () => import("./backup"),
  },
  restore: {
    usage: "restore FILE [--data DIR]",
    about: "Fill an empty database and store from a backup.",
    load: () => import("./restore"),
  },
  keys: {
    usage: "keys list|add|rotate|replace pgp|replace sftp [--data DIR]",
    about:
      "Show the encryption keys, make a new one, or put every file and secret under the newest. replace makes a new PGP key, or new SFTP host keys.",
    load: () => import("./keys"),
  },
  audit: {
    usage: "audit verify [--head HEAD] [--data DIR]",
    about: "Check that no row of the audit trail has been changed, removed or inserted.",
    load: () => import("./audit"),
  },
  "add-operator": {
    usage: "add-operator --program ID --email ADDRESS [--data DIR]",
    about: "Make an operator's account, and print its password and API token once.",
    load: () => import("./add-operator"),
  },
  "reset-account": {
    usage: "reset-account --email ADDRESS [--second-factor] [--data DIR]",
    about: "Print a link that sets a new password, and with --second-factor clear a lost authenticator.",
    load: () => import("./reset-account"),
  },
};

function helpFor(commands: readonly Command[]): string {
  return `Usage:\n${commands.map(({ usage, about }) => `  portico ${usage}\n      ${about}\n`).join("")}`;
}

function isWrongCall(error: unknown): error is Error {
  const code = error instanceof Error && "code" in error ? String(error.code) : "";
  return code === WRONG_CALL || code.startsWith("ERR_PARSE_ARGS");
}

async function main([name = "", ...args]: string[]): Promise<number> {
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  const help = helpFor(command ? [command] : Object.values(COMMANDS));
  if (name === "help" || [name, ...args].some((arg) => arg === "--help" || arg === "-h")) {
    process.stdout.write(help);
    return 0;
  }
  if (!command) {
    process.stderr.write(`${name ? `portico: there is no command "${name}".\n` : ""}${help}`);
    return 2;
  }

  try {
    return await (await command.load(args)).run(args);
  } catch (error) {
    if (!isWrongCall(error) && !(error instanceof StartError)) throw error;
    process.stderr.write(`portico ${name}: ${error.message}\n`);
    return error instanceof StartError ? 1 : 2;
  }
}

process.exitCode = await main(process.argv.slice(2));
