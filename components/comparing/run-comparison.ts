import { type Candidate, type Compared, compareWithEarlier } from "@/lib/core/comparing/earlier";
import { readSending, type Sending } from "@/lib/core/comparing/sending";
import type { Report } from "@/lib/core/edits/report";
import type { CheckContext } from "@/lib/core/file-type";
import { loadProgram } from "@/lib/programs";
import type { EarlierSending, SentFile } from "@/lib/server/comparing/sendings";
import type { CheckSetup } from "../precheck/messages";
import { readBlob } from "../precheck/read-blob";
import { fetchJson } from "../shell/fetch-json";

export interface LocalFile {
  file: File;
  context: CheckContext;
}

export interface ComparisonRequest extends LocalFile, Pick<Report, "type" | "mode"> {
  setup: CheckSetup;
  /** The files on the page that may be earlier versions, the latest first. Signed in, the plan's sent files serve. */
  beside: LocalFile[];
}

/** One that is only on this computer has just a name. */
export type EarlierFile = SentFile | Pick<SentFile, "name">;

/** The portal is asked for what it has, and is sent nothing of the file. */
async function sentBefore(
  partnerId: string,
  { type, mode }: ComparisonRequest,
): Promise<Candidate<EarlierFile>[]> {
  const portal = `${location.origin}/api/portal`;
  const sent = await fetchJson<EarlierSending[]>(
    `${portal}/plans/${encodeURIComponent(partnerId)}/earlier-sendings`,
  );
  return sent
    .filter((each) => each.type === type && each.mode === (mode ?? "production"))
    .map((each) => ({ ...each, read: () => fetchJson<Sending>(`${portal}/files/${each.file.id}/sending`) }));
}

export async function runComparison(request: ComparisonRequest): Promise<Compared<EarlierFile> | null> {
  const { programId, settings, partner } = request.setup;
  const read = async ({ file, context }: LocalFile): Promise<Sending> =>
    readSending(await loadProgram(programId, settings), readBlob(file), context);
  const candidates = partner
    ? await sentBefore(partner.id, request)
    : request.beside.map((each) => ({ file: { name: each.file.name }, read: () => read(each) }));
  return compareWithEarlier<EarlierFile>(() => read(request), candidates);
}
