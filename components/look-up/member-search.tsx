"use client";

import { useMutation } from "@tanstack/react-query";
import { type FormEvent, type ReactNode, useRef } from "react";
import { monthOf } from "@/lib/core/values/day";
import { countOf } from "@/lib/core/values/words";
import type { MemberPage, MemberRequest } from "@/lib/server/look-up/members";
import { type ActionResult, resultOf } from "../shell/action-result";
import { Button } from "../ui/button";
import { Empty } from "../ui/empty";
import { Field } from "../ui/field";
import { Notice } from "../ui/notice";
import { MemberCard } from "./member-card";
import { MemberTimeline, type Timelines } from "./member-timeline";

const FIELDS: { name: keyof MemberRequest; label: string; type?: "date" }[] = [
  { name: "id", label: "Member ID" },
  { name: "lastName", label: "Or last name" },
  { name: "firstName", label: "First name" },
  { name: "birthDate", label: "Birth date", type: "date" },
  { name: "on", label: "Date of service", type: "date" },
];

interface MemberSearchProps {
  program?: string;
  /** The date of service to start with. */
  on?: string;
  find(request: MemberRequest): Promise<ActionResult<MemberPage>>;
  /** In a program that has them. */
  timelines?: Timelines;
}

/** What is typed here goes in a request's body, and never into the address or the browser's history. */
export function MemberSearch({ program, on, find, timelines }: MemberSearchProps): ReactNode {
  const { mutate, data, variables, isPending } = useMutation({
    networkMode: "always",
    gcTime: 0,
    mutationFn: (request: MemberRequest) => resultOf(find(request)),
  });
  const findButton = useRef<HTMLButtonElement>(null);
  const page = data && "value" in data ? data.value : undefined;

  const timelineOf = (id: string | undefined): ReactNode =>
    timelines && page && id && <MemberTimeline id={id} month={monthOf(page.on)} timelines={timelines} />;

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const typed = [...new FormData(event.currentTarget)].filter(([, value]) => value !== "");
    mutate({ ...Object.fromEntries(typed), program });
  }

  return (
    <>
      <div className="overflow-clip rounded-lg border bg-surface">
        <form
          role="search"
          method="post"
          autoComplete="off"
          onSubmit={submit}
          className="flex flex-wrap items-end gap-2.5 px-4 py-3"
        >
          {FIELDS.map(({ name, label, type }) => (
            <Field key={name} label={label}>
              <input
                name={name}
                type={type}
                defaultValue={name === "on" ? on : undefined}
                maxLength={200}
                className="control w-40"
              />
            </Field>
          ))}
          <Button ref={findButton} type="submit" variant="primary" disabled={isPending}>
            Find
          </Button>
          <p role="status" className="self-center pt-5 text-sm text-muted">
            {isPending
              ? "Searching…"
              : page && `${countOf(page.items.length, "member")}${page.next ? ", and more match" : ""}`}
          </p>
        </form>
        {page?.items.length === 0 && (
          <div className="border-t">
            <Empty title="None of your members matches">
              Compare the ID or the name with your enrollment roster, or try only the start of the last name.
            </Empty>
            {/* Test files, and any sent before the members were loaded, can be about someone who is not listed. */}
            {timelineOf(variables?.id)}
          </div>
        )}
        {!variables && (
          <div className="border-t">
            <Empty title="Find a member by ID or by last name">
              A partner finds only those who are or were its members. Each search is recorded, without what
              you typed.
            </Empty>
          </div>
        )}
      </div>
      {data && "refused" in data && (
        <Notice tone="bad" role="alert" title={data.refused.errors?.[0]?.message ?? data.refused.message} />
      )}
      {page?.items.map((member) => (
        <MemberCard key={member.id} member={member} page={page}>
          {timelineOf(member.id)}
        </MemberCard>
      ))}
      {page?.next && (
        <div className="flex flex-wrap items-center justify-end gap-3 text-sm text-muted">
          A first name or a birth date narrows the search.
          <Button
            onClick={() => {
              mutate({ ...variables, cursor: page.next! });
              findButton.current?.focus();
            }}
          >
            Next members
          </Button>
        </div>
      )}
    </>
  );
}
