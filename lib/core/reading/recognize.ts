import type { Program } from "../program";
import type { ResponseKind } from "../responses/response";
import { type ResponseSign, signOf, type TextSign } from "../responses/sign";
import { Tokenizer } from "../x12/tokenizer";
import { bearsSign, Headings, type SetHeading } from "./sets";
import { type Bytes, textOf } from "./text";

/** Who sends what. With these, a file is recognised before any program is loaded. */
export interface Sender {
  /** Null for the national standards, by which X12 from anyone else is read. */
  program: string | null;
  interchangeIds: readonly string[];
  kinds: readonly { kind: string; sign: ResponseSign }[];
}

export interface Recognized {
  program: string | null;
  kind: string;
}

export function senderOf(
  program: string | null,
  {
    responseKinds,
    interchangeIds = [],
  }: { responseKinds: readonly ResponseKind[] } & Pick<Program, "interchangeIds">,
): Sender {
  const kinds = responseKinds.flatMap((each) => {
    const sign = signOf(each);
    return sign ? { kind: each.kind, sign } : [];
  });
  return { program, interchangeIds, kinds };
}

/** A state's words for its codes hold only for what it has sent itself, so any other sender's is read nationally. */
export function kindOfSet(heading: SetHeading, senders: readonly Sender[]): Recognized | undefined {
  const own = senders.filter(({ interchangeIds }) =>
    interchangeIds.some((id) => id.toUpperCase() === heading.sender.toUpperCase()),
  );
  for (const { program, kinds } of [...own, ...senders.filter(({ program }) => program === null)]) {
    const found = kinds.find(({ sign }) => "set" in sign && bearsSign(heading, sign));
    if (found) return { program, kind: found.kind };
  }
  return undefined;
}

const HEAD_LENGTH = 8192;

/** A zip that is unsound is reported by whatever goes on to read the file. */
async function headOf(bytes: Bytes): Promise<string | undefined> {
  let head = "";
  try {
    for await (const piece of textOf(bytes)) if ((head += piece).length >= HEAD_LENGTH) break;
  } catch {
    if (head === "") return undefined;
  }
  return head.slice(0, HEAD_LENGTH);
}

function headingsIn(head: string): SetHeading[] | undefined {
  const headings = new Headings();
  const found: SetHeading[] = [];
  const tokenizer = new Tokenizer({
    segment(segment) {
      const heading = headings.read(segment);
      if (heading) found.push(heading);
    },
  });
  tokenizer.push(head);
  tokenizer.finish();
  return /^\s*ISA/.test(head) ? found : undefined;
}

export type Recognition =
  | { format: "x12" }
  /** Several `kinds` of one program, where the content does not tell them apart. `programs` all send the same. */
  | { format: "text"; kinds: Recognized[]; programs: string[] };

/** Undefined for a file that is no response. Where programs send the same kind, the earliest sender is taken. */
export async function recognize(
  bytes: Bytes,
  name: string,
  senders: readonly Sender[],
): Promise<Recognition | undefined> {
  const head = await headOf(bytes);
  if (head === undefined) return undefined;
  const headings = headingsIn(head);
  if (headings) {
    const isResponse = headings.length > 0 && headings.every((heading) => kindOfSet(heading, senders));
    return isResponse ? { format: "x12" } : undefined;
  }

  const lines = head
    .split("\r\n")
    .map((line) => line.replace(/(?<! ) +$/, ""))
    .filter(Boolean);
  const text = lines.map((line) => `${line}\n`).join("");
  const isNamed = ({ named }: TextSign): boolean => Boolean(named && new RegExp(named, "i").test(name));
  const fitting = senders.flatMap(({ program, kinds }) =>
    kinds.flatMap(({ kind, sign }) =>
      "begins" in sign && new RegExp(`^(?:${sign.begins})`).test(text)
        ? { program, kind, named: isNamed(sign) }
        : [],
    ),
  );
  // An empty file has nothing but its name to be known by.
  const likely =
    text === "" || fitting.some(({ named }) => named) ? fitting.filter(({ named }) => named) : fitting;
  if (!likely[0]) return undefined;
  const { program } = likely[0];
  return {
    format: "text",
    kinds: likely.filter((each) => each.program === program).map(({ kind }) => ({ program, kind })),
    programs: [...new Set(likely.flatMap((each) => each.program ?? []))],
  };
}
