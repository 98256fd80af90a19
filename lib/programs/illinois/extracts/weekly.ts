import { everyWeekOn } from "@/lib/core/calendar/schedules";
import {
  CODE_SETS,
  type CodeSet,
  type ListedCode,
  type RegisteredProvider,
} from "@/lib/core/encounter/reference";
import { code, counted, date, words } from "@/lib/core/flat/outgoing/columns";
import { RecordTable } from "@/lib/core/flat/outgoing/records";
import { detailsOf, hasRecords } from "@/lib/core/flat/outgoing/write";
import type { Edition, Mailing } from "@/lib/core/mailing";
import type { Span } from "@/lib/core/values/day";
import { extractKind, extractOf, WIDTHS } from "./frame";

const REGISTRATIONS = new RecordTable<RegisteredProvider & Span>(
  {
    id: "registrations",
    title: "Registrations",
    mark: "D",
    note: "A provider has one for each period of registration.",
  },
  [
    code("Provider ID", WIDTHS.id, ({ stateId }) => stateId),
    code("NPI", 10, ({ npi }) => npi),
    words("Name", 60, ({ name }) => name),
    words("Provider type", 40, ({ type }) => type),
    date("From", ({ from }) => from),
    date("To", ({ to }) => to),
  ],
);

/** The state's licence for these lets plans look a code up. We do not take it to cover handing out the whole text. */
const LICENSED: readonly CodeSet[] = ["cpt", "cdt", "revenue"];

const CODES = new RecordTable<ListedCode>(
  {
    id: "codes",
    title: "Codes",
    mark: "D",
    note: "A code has one record for each period. Licensed descriptions (CPT, CDT, revenue codes) are left out: look those up in the portal.",
  },
  [
    counted(code("Code set", 16, ({ set }) => set)),
    code("Code", 11, (listed) => listed.code),
    date("From", ({ from }) => from),
    date("To", ({ to }) => to),
    words("Description", 200, ({ set, description }) => (LICENSED.includes(set) ? "" : description)),
  ],
);

const QUALIFIERS = { providers: "P1BPDDL9", codes: "EDWCODED" };

const PROVIDER_EXTRACT = extractKind(
  ["provider-extract", QUALIFIERS.providers],
  "Provider extract",
  "Every provider on the state's list.",
  REGISTRATIONS,
);

const CODE_EXTRACT = extractKind(
  ["code-extract", QUALIFIERS.codes],
  "Codes and descriptions",
  "Every code of the sets that the state has loaded.",
  CODES,
);

async function* allCodes(reference: Edition): AsyncIterable<ListedCode[]> {
  for (const set of CODE_SETS) for await (const batch of reference.all(set)) yield batch.flat();
}

export const WEEKLY_EXTRACTS: Mailing = {
  kinds: [PROVIDER_EXTRACT, CODE_EXTRACT],
  title: "Provider and code extracts",
  schedule: everyWeekOn("Monday"),
  async *write(addressee) {
    const { reference } = addressee;
    const providers = detailsOf(
      () => reference.all("providers"),
      (provider) => provider.registrations.map((span) => REGISTRATIONS.write({ ...provider, ...span })),
    );
    const codes = detailsOf(
      () => allCodes(reference),
      (listed) => [CODES.write(listed)],
    );
    if (await hasRecords(providers))
      yield extractOf(PROVIDER_EXTRACT, `AIDP.${QUALIFIERS.providers}.MCON`, addressee, providers);
    if (await hasRecords(codes))
      yield extractOf(CODE_EXTRACT, `AIDP.${QUALIFIERS.codes}.CCIP`, addressee, codes);
  },
};
