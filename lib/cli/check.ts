import { basename } from "node:path";
import { parseArgs } from "node:util";
import { type CheckOptions, checkFile } from "@/lib/core/check";
import type { Program } from "@/lib/core/program";
import { type Day, dayOfNumber } from "@/lib/core/values/day";
import { listOf } from "@/lib/core/values/words";
import { DEFAULT_PROGRAM_ID, loadProgram } from "@/lib/programs";
import { AcknowledgmentFile } from "./check-ack";
import { openInput } from "./check-input";
import { fullPace, gatheringPace } from "./check-pace";
import { asJson, asText } from "./check-report";
import { dayOption, programOption } from "./options";
import { print } from "./print";
import { UsageError } from "./usage-error";

export async function run(
  args: string[],
  load: (id: string) => Program | Promise<Program> = loadProgram,
): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      program: { type: "string", default: DEFAULT_PROGRAM_ID },
      type: { type: "string" },
      "as-of": { type: "string" },
      json: { type: "boolean" },
      ack: { type: "string" },
    },
  });
  const [path] = positionals;
  if (path === undefined || positionals.length > 1)
    throw new UsageError("Give one file, or - for standard input.");

  const program = await load(programOption(values.program));
  const stated = values["as-of"];
  const asOf = stated === undefined ? todayIn(program.timeZone) : dayOption("--as-of", stated);
  const type = typeOption(program, values.type);
  const input = openInput(path);
  const fileName = path === "-" ? undefined : basename(path);
  const ack = values.ack === undefined ? undefined : new AcknowledgmentFile(values.ack, input);
  try {
    const options: CheckOptions = { asOf, type, fileName, size: input.size, listener: ack?.listener };
    const result = await checkFile(program, gatheringPace(input.chunks), options);
    fullPace();
    await ack?.write(program, result);
    await print(values.json ? asJson(result.report) : asText(result.report, program, input.name));
    return result.report.verdict === "accepted" ? 0 : 1;
  } finally {
    ack?.close();
  }
}

/** `clockIn` needs `Intl`, whose first use would be a tenth of a small file's check. */
function todayIn(timeZone: string): Day {
  process.env.TZ = timeZone;
  const now = new Date();
  return dayOfNumber(now.getFullYear() * 10_000 + (now.getMonth() + 1) * 100 + now.getDate());
}

function typeOption({ id, fileTypes }: Program, type: string | undefined): string | undefined {
  const taken = fileTypes.map((fileType) => fileType.id);
  if (type === undefined || taken.includes(type)) return type;
  throw new UsageError(`--type takes ${listOf(taken, "or")} in the program ${id}, not "${type}".`);
}
