import { keepPreviousData, useQuery } from "@tanstack/react-query";
import {
  type ComponentProps,
  type FocusEvent,
  type FormEvent,
  type ReactNode,
  useEffect,
  useRef,
  useState,
} from "react";
import type { Cause, Finding } from "@/lib/core/edits/finding";
import { Button } from "../ui/button";
import { fieldsAt } from "./ask-worker";
import { FieldInput } from "./field-input";
import { FieldsForm } from "./fields-form";
import type { Fixing } from "./fixing";
import { focusForm } from "./focus";
import type { RowPlace } from "./requests";
import { useAttempt } from "./use-attempt";

interface FixHereProps {
  fixing: Fixing;
  title: string;
  place: RowPlace;
  cause?: Cause;
  /** False while the place is one of the draft before. */
  isCurrent?: boolean;
}

/** The form for one finding or row. The last one stays until the next is ready, and then hands it the keyboard. */
export function FixHere({ fixing, title, place, cause, isCurrent = true }: FixHereProps): ReactNode {
  const key = JSON.stringify([fixing.result.key, place]);
  const { data, error } = useQuery({
    queryKey: ["fields", key],
    queryFn: async () => ({ key, place, cause, fields: await fieldsAt(fixing.draft, place) }),
    enabled: isCurrent,
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    // A cached query would keep its draft alive.
    gcTime: 0,
    retry: false,
  });

  const section = useRef<HTMLElement>(null);
  const hadFocus = useRef(false);
  useEffect(() => {
    if (hadFocus.current && document.activeElement === document.body) focusForm(section.current);
  }, [data?.key]);
  // A row's form is beneath the viewer, where opening it could seem to do nothing.
  const rowShown = cause ? undefined : data?.place.segment;
  useEffect(() => void (rowShown && section.current?.scrollIntoView({ block: "nearest" })), [rowShown]);
  const noteLeaving = ({ relatedTarget }: FocusEvent): void => void (hadFocus.current = !relatedTarget);

  return (
    <Box ref={section} title={title} onFocus={() => (hadFocus.current = true)} onBlur={noteLeaving}>
      {error && <p className="text-sm text-bad">{error.message}</p>}
      {!data && !error && <p className="min-h-23 text-sm text-muted">Opening its fields…</p>}
      {data?.place.missing && data.fields.length === 0 ? (
        <p className="text-sm text-muted">What is missing there cannot be added here.</p>
      ) : (
        data && (
          <FieldsForm {...data} key={data.key} fixing={fixing} isCurrent={isCurrent && data.key === key} />
        )
      )}
    </Box>
  );
}

export function RenameHere({ fixing, finding }: { fixing: Fixing; finding: Finding }): ReactNode {
  const { name: given } = fixing.result.file;
  const [name, setName] = useState(finding.expected ?? given);
  const { refusal, attempt } = useAttempt();
  function rename(event: FormEvent): void {
    event.preventDefault();
    if (!fixing.busy)
      attempt(() => fixing.apply({ title: `Name the file ${name}`, fixes: [{ kind: "rename", name }] }));
  }
  return (
    <Box title="Fix it here">
      <form onSubmit={rename} className="flex flex-wrap items-start gap-x-3 gap-y-2">
        <div className="w-96 max-w-full">
          <FieldInput
            field={{ reference: "File name", name: "File name", value: given }}
            value={name}
            refusal={refusal?.message}
            onChange={setName}
          />
        </div>
        <div className="sm:pt-5.5">
          <Button type="submit" variant="primary" disabled={fixing.busy}>
            Rename
          </Button>
        </div>
      </form>
    </Box>
  );
}

function Box({ title, children, ...props }: ComponentProps<"section"> & { title: string }): ReactNode {
  return (
    <section {...props} tabIndex={-1} aria-label={title} className="space-y-2 border-t bg-accent/4 px-4 py-3">
      <h3 className="text-sm font-semibold text-accent">{title}</h3>
      {children}
    </section>
  );
}
