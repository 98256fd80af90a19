import { useMutation, useQuery } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { createContext, use, useEffect, useId, useState } from "react";
import { applyCorrection, type CorrectionError } from "@/lib/core/encounter/correction";
import type { Settings } from "@/lib/core/program";
import type { Day } from "@/lib/core/values/day";
import { loadProgram } from "@/lib/programs";
import type { AmendmentKind, AmendmentOutcome } from "@/lib/server/ledger/correct";
import type { EncounterDetail } from "@/lib/server/ledger/encounter-detail";
import type { Neighbours } from "@/lib/server/pends/neighbours";
import { type ActionResult, resultOf } from "../shell/action-result";
import { useStore } from "../ui/store";
import { desk, type Draft, keyOf } from "./desk";

/** A value is not called wrong while it is half typed. */
const PAUSE_MS = 700;
const CONFLICT = 409;

export interface CorrectionProps {
  detail: EncounterDetail;
  today: Day;
  /** The program's, so that a field is checked here as the server will check it. */
  settings: Settings;
  neighbours: Neighbours;
  amend(kind: AmendmentKind, request: object): Promise<ActionResult<AmendmentOutcome>>;
}

export interface Correction extends CorrectionProps {
  formId: string;
  draft: Draft | undefined;
  /** Saving would change nothing. */
  unchanged: boolean;
  saving: boolean;
  valueOf(path: string): string | undefined;
  errorOf(path: string): string | undefined;
  type(path: string, value: string): void;
  stopTyping(): void;
  update(update: Partial<Draft>): void;
  save(then: "stay" | "next"): void;
}

export const CorrectionContext = createContext<Correction | null>(null);

export function useCorrection(): Correction {
  return use(CorrectionContext)!;
}

/** The draft of one encounter's correction: checked as it is typed, and kept until it is saved or discarded. */
export function useCorrectionState(props: CorrectionProps): Correction {
  const { detail, today, settings, neighbours, amend } = props;
  const { encounter, history } = detail;
  const key = keyOf(detail);
  const { drafts, report } = useStore(desk);
  const draft = drafts[key];
  // A save is answered a moment before the page shows it, and a quick typist is already at work on top of it.
  const own = report?.about === key && "outcome" in report.result ? report.result.outcome.version : 0;
  const version = Math.max(detail.version, own);
  const steps = history.length + version - detail.version;
  const formId = useId();
  const router = useRouter();

  const [typing, setTyping] = useState<{ path: string }>();
  useEffect(() => {
    const pause = typing && setTimeout(() => setTyping(undefined), PAUSE_MS);
    return () => clearTimeout(pause);
  }, [typing]);

  // Until the rules have loaded, the server's check is the only one.
  const { data: program } = useQuery({
    queryKey: ["program", detail.program, settings],
    queryFn: () => loadProgram(detail.program, settings),
    staleTime: Infinity,
    enabled: detail.canCorrect,
  });
  const typed = draft?.changes ?? {};
  const checked = program && applyCorrection(program, encounter, typed, today);
  const changes = checked && "changes" in checked ? checked.changes : undefined;
  const errors = checked && "errors" in checked ? checked.errors : [];
  const [refusedFields, setRefusedFields] = useState<readonly CorrectionError[]>([]);

  function update(update: Partial<Draft>): void {
    const blank = { changes: {}, comment: "", base: { encounter, steps } };
    desk.setDraft(key, { ...(desk.state.drafts[key] ?? blank), ...update });
    setRefusedFields([]);
  }

  const { mutate, isPending } = useMutation({
    networkMode: "always",
    async mutationFn(then: "stay" | "next") {
      const result = await resultOf(
        amend("correction", { version, changes: typed, comment: draft?.comment }),
      );
      if ("value" in result) {
        const latest = desk.state.drafts[key];
        const typedSince = latest && latest !== draft && result.value.status === "pended";
        desk.setDraft(key, typedSince ? { ...latest, base: { encounter, steps: steps + 1 } } : undefined);
        desk.setReport({ about: key, result: { outcome: result.value } });
        if (then === "next" && result.value.status !== "pended" && neighbours.next)
          router.push(neighbours.next);
        return;
      }
      const { status, message, errors = [] } = result.refused;
      // The page has been read again, and shows what has happened since the draft's base.
      if (status === CONFLICT) update({});
      setRefusedFields(errors);
      desk.setReport(status === CONFLICT ? undefined : { about: key, result: { refusal: message } });
    },
  });

  return {
    ...props,
    formId,
    draft,
    unchanged: changes ? changes.length === 0 : Object.keys(typed).length === 0,
    saving: isPending,
    valueOf: (path) => typed[path] ?? changes?.find((change) => change.path === path)?.after,
    errorOf: (path) =>
      path === typing?.path
        ? undefined
        : [...errors, ...refusedFields].find((error) => error.path === path)?.message,
    type(path, value) {
      setTyping({ path });
      update({ changes: { ...typed, [path]: value } });
    },
    stopTyping: () => setTyping(undefined),
    update,
    save(then) {
      setTyping(undefined);
      if (isPending) return;
      if (!errors[0]) return mutate(then);
      const faulty = document.getElementsByName(errors[0].path)[0];
      faulty?.closest("details")?.setAttribute("open", "");
      faulty?.focus();
    },
  };
}
