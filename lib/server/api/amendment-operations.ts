import { overrideRequest, undoRequest, voidRequest } from "../ledger/correct";
import { whichProgram, type Operation } from "./operation";
import * as schemas from "./schemas";

const ON_ENCOUNTER = { method: "POST", query: whichProgram, result: schemas.encounter } as const;

export const AMENDMENT_OPERATIONS = {
  overrideEdits: {
    ...ON_ENCOUNTER,
    path: "/encounters/{crn}/overrides",
    summary: "Set aside edits that pend an encounter. Every other edit runs again at once",
    body: overrideRequest,
    refusals: {
      403: "You are not a submitter of this plan, or the edit is one that only the operator can settle.",
      409: "`version` is stale, or the encounter is not pended.",
      422: "An edit does not pend it or cannot be overridden, or the reason or the comment is missing.",
    },
  },
  voidEncounter: {
    ...ON_ENCOUNTER,
    path: "/encounters/{crn}/void",
    summary: "Void an approved or pended encounter",
    body: voidRequest,
    refusals: {
      403: "You are not a submitter of this plan.",
      409: "`version` or `status` is stale, it is neither approved nor pended, or online voids are closed. `detail` says until when.",
      422: "The comment is missing.",
    },
  },
  undoChange: {
    ...ON_ENCOUNTER,
    path: "/encounters/{crn}/undo",
    summary: "Take back your own last correction, override or void of an encounter",
    body: undoRequest,
    refusals: {
      403: "You are not a submitter of this plan, or someone else made the change.",
      409: "`version` is stale, something has happened since, or it is a void and online voids are closed.",
    },
  },
} as const satisfies Record<string, Operation>;
