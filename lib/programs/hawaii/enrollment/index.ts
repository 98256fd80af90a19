import { EVERY_DAY, everyMonthOn } from "@/lib/core/calendar/schedules";
import { nationalGuide } from "@/lib/core/guide/declared";
import type { Addressee, Mailing, Omission, Schedule } from "@/lib/core/mailing";
import { identifiersOf } from "@/lib/core/plan";
import type { ResponseFile } from "@/lib/core/responses/response";
import { unlessEmpty } from "@/lib/core/responses/unless-empty";
import { carriesId } from "@/lib/core/x12/enrollment/carried";
import type { Notice } from "@/lib/core/x12/enrollment/notice";
import { memberRevisions } from "@/lib/core/x12/enrollment/revisions";
import { tabulate834 } from "@/lib/core/x12/enrollment/tables";
import { ACTION_CODES, type Heading, write834 } from "@/lib/core/x12/enrollment/write-834";
import { agencyOf, type AgencySettings } from "../agency";
import { filePrefixOf, stemOf } from "../file-name";
import { noticesOf } from "./changes";
import { insuranceDuring, membershipOf, reaches, subjectOf } from "./membership";
import { ACTIONS } from "./terminations";

interface Form {
  kind: string;
  title: string;
  about: string;
  purpose: Heading["purpose"];
  schedule: Schedule;
  /** Ours, as is the roster's day. */
  extension: string;
  notices(addressee: Addressee): AsyncIterable<Notice[]>;
}

const DAILY: Form = {
  kind: "834",
  title: "834 daily enrollment changes",
  about:
    "Who has joined or left your plan, and what has changed for your members, since your last daily file.",
  purpose: "changes",
  schedule: EVERY_DAY,
  extension: "834",
  async *notices(addressee) {
    const { batches, ...ids } = memberRevisions(addressee);
    const { day, previousDay } = addressee;
    for await (const revisions of batches)
      yield revisions.flatMap((revision) => noticesOf(revision, { ...ids, day, previousDay }));
  },
};

const ROSTER: Form = {
  kind: "834-roster",
  title: "834 monthly roster",
  about:
    "Everyone who is enrolled with your plan on the day of the file or later, to compare with your own records.",
  purpose: "roster",
  schedule: everyMonthOn(1),
  extension: "RST",
  async *notices({ reference, plan, day }) {
    const planIds = identifiersOf(plan, "plan-id");
    for await (const members of reference.all("members")) {
      yield members.flatMap((member): Notice[] => {
        const membership = membershipOf(member, planIds);
        const coverages = membership.spans
          .filter((span) => reaches(span, day))
          .map((span) => ({
            ...span,
            otherInsurance: insuranceDuring(membership, span).filter((other) => reaches(other, day)),
          }));
        if (coverages.length === 0) return [];
        return [{ maintenance: "roster", reason: "roster", ...subjectOf(membership), coverages }];
      });
    }
  },
};

async function* carried(batches: AsyncIterable<Notice[]>, addressee: Addressee): AsyncIterable<Notice[]> {
  const reason = "The member ID is too long for an 834, or has a character that X12 cannot carry";
  for await (const notices of batches) {
    const unfit = new Set(notices.map(({ memberId }) => memberId).filter((id) => !carriesId(id)));
    if (unfit.size > 0)
      await addressee.leaveOut([...unfit].map((memberId): Omission => ({ memberId, reason })));
    yield notices.filter(({ memberId }) => !unfit.has(memberId));
  }
}

function mailingOf(form: Form, sponsor: Heading["sponsor"]): Mailing {
  const { kind, title, purpose, schedule } = form;
  return {
    kinds: [
      {
        kind,
        title,
        purpose: form.about,
        sign: { set: "834", opens: [8, ACTION_CODES[purpose]] },
        layouts: nationalGuide("834", "005010X220A1"),
        tables: (text) => tabulate834(text, purpose, ACTIONS),
      },
    ],
    schedule,
    beginsWith: ["members"],
    isFor: (plan) => identifiersOf(plan, "plan-id").length > 0,
    async *write(addressee): AsyncIterable<ResponseFile> {
      const { plan, day, time, controlNumber, mode, numberInDay } = addressee;
      const [planId = ""] = identifiersOf(plan, "plan-id");
      const heading = { plan, day, time, controlNumber, mode, sponsor, purpose };
      const text = await unlessEmpty(write834(heading, carried(form.notices(addressee), addressee)));
      const stem = stemOf("", { prefix: filePrefixOf(plan), planId }, day);
      if (text)
        yield { kind, name: `${stem}${numberInDay > 1 ? `-${numberInDay}` : ""}.${form.extension}`, text };
    },
  };
}

/** The daily file and the roster. Their sponsor is the agency that pays the 820. */
export function enrollmentOf(settings: AgencySettings): Mailing[] {
  const sponsor = agencyOf(settings);
  return [mailingOf(DAILY, sponsor), mailingOf(ROSTER, sponsor)];
}
