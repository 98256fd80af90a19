import type { ReactNode } from "react";
import type { FirstStep } from "@/lib/server/home/first-steps";
import { addressOf } from "../lists/address";
import { Link } from "../ui/link";
import { Panel } from "../ui/panel";

const STEPS: Record<FirstStep, { path: string; kind?: string; label: string; why: string }> = {
  partner: {
    path: "/plans/new",
    label: "Add the first partner",
    why: "Its admin then invites its other people.",
  },
  members: {
    path: "/reference",
    kind: "members",
    label: "Load the members",
    why: "Until then, any member ID passes.",
  },
  providers: {
    path: "/reference",
    kind: "providers",
    label: "Load the providers",
    why: "Until then, any well-formed provider ID passes.",
  },
};

interface FirstStepsProps {
  program: { id: string; name: string };
  left: readonly FirstStep[];
}

export function FirstSteps({ program, left }: FirstStepsProps): ReactNode {
  if (left.length === 0) return null;
  const to = (path: string, kind?: string): string => addressOf(path, { program: program.id, kind });
  return (
    <Panel title={`Set up ${program.name}`}>
      <div className="space-y-2 p-4">
        <ol className="list-inside list-decimal space-y-1">
          {left.map((step) => (
            <li key={step}>
              <Link href={to(STEPS[step].path, STEPS[step].kind)}>{STEPS[step].label}</Link>.{" "}
              {STEPS[step].why}
            </li>
          ))}
        </ol>
        <p className="text-sm text-muted">
          Check the <Link href={to("/settings")}>settings</Link> and the{" "}
          <Link href={to("/cycles")}>calendar</Link> too. Where the state’s documents are silent, their
          defaults are Portico’s.
        </p>
      </div>
    </Panel>
  );
}
