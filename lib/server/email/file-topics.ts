import { recordNoun, typeLabel } from "@/lib/core/record-kinds";
import { formatDay } from "@/lib/core/values/day";
import { countOf, withCommas } from "@/lib/core/values/words";
import type { Program } from "@/lib/core/program";
import { grantsFor, scope } from "../auth/actor";
import { db } from "../db/client";
import type { Prisma } from "../db/generated/client";
import { countsOf, SENT } from "../intake/submissions";
import { dayIn } from "../partners/programs";
import type { Topic } from "./topic";

const WITH_PLAN = { partner: { select: { name: true } } } as const;
type PlanFile = Prisma.SubmissionGetPayload<{ include: typeof WITH_PLAN }>;

const VERDICTS = { accepted: "was accepted", partial: "was partly rejected", rejected: "was rejected" };
const WAITS = { cycle: "the next cycle", signature: "a signature", operator: "the state's operator" };

function describe(program: Program, { partner, mode, type, uploadedAt }: PlanFile): string {
  const kind = [mode, type && typeLabel(type), "file"].filter(Boolean).join(" ");
  return `${partner.name}: the ${kind} sent on ${formatDay(dayIn(program, uploadedAt))}`;
}

function outcomeOf(file: PlanFile): string {
  if (file.disposition) return `was ${file.disposition}.`;
  const { records, ...outcomes } = countsOf(file);
  const counts = Object.entries(outcomes)
    .filter(([, count]) => count > 0)
    .map(([outcome, count]) => `${withCommas(count)} ${outcome}`);
  const tally = records > 0 ? ` (${countOf(records, recordNoun(file.type))}: ${counts.join(", ")})` : "";
  const wait = file.stage === "final" ? "" : ` It waits for ${WAITS[file.waitingFor as keyof typeof WAITS]}.`;
  return `${VERDICTS[file.verdict!]}${tally}.${wait}`;
}

export const OUTCOMES: Topic = {
  title: "Files’ outcomes",
  about: "When a file is Final, and before that if it has its verdict and must wait.",
  suits: () => true,
  async find({ actor, program, since }) {
    const lately: Prisma.SubmissionWhereInput[] = [
      { stage: "final", finalAt: { gte: since } },
      {
        stage: "validated",
        validatedAt: { gte: since },
        waitingFor: { in: ["cycle", "signature", "operator"] },
      },
    ];
    const files = await db().submission.findMany({
      where: { AND: [scope(actor), SENT, { program: program.id, OR: lately }] },
      include: WITH_PLAN,
      orderBy: { serial: "asc" },
    });
    return files.map((file) => ({
      key: `${file.id} ${file.stage}`,
      text: `${describe(program, file)} ${outcomeOf(file)}`,
      path: `/files/${file.id}`,
    }));
  },
};

export const RESPONSES: Topic = {
  title: "New responses",
  about: "When acknowledgments, reports or the state’s scheduled files come into the mailbox.",
  suits: () => true,
  async find({ actor, program, since }) {
    const responses = await db().response.findMany({
      where: { ...scope(actor), program: program.id, createdAt: { gte: since }, purgedAt: null },
      select: { serial: true, kind: true, mode: true, ...WITH_PLAN },
      orderBy: { serial: "asc" },
    });
    return responses.map(({ serial, kind, mode, partner }) => {
      const title = program.responseKinds.find((each) => each.kind === kind)?.title ?? "A response";
      const text = `${partner.name}: ${title}${mode === "test" ? ", for a test" : ""}`;
      return { key: String(serial), text, path: "/mailbox" };
    });
  },
};

export const SIGNATURES: Topic = {
  title: "Signatures waiting",
  about: "When a file cannot go on until you or another certifier signs for it.",
  suits: (actor, { id, certification }) =>
    certification !== undefined && grantsFor(actor, "certify").some(({ program }) => program === id),
  async find({ actor, program }) {
    const files = await db().submission.findMany({
      where: { ...scope(actor, "certify"), program: program.id, stage: "validated", waitingFor: "signature" },
      include: WITH_PLAN,
      orderBy: { serial: "asc" },
    });
    return files.map((file) => ({
      key: file.id,
      text: `${describe(program, file)} waits for a signature.`,
      path: "/files/certifications",
    }));
  },
};
