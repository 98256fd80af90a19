import type { ReactNode } from "react";
import type { Program } from "@/lib/core/program";
import { takesClaims } from "@/lib/core/record-kinds";
import { addressOf, type ListQuery } from "../lists/address";
import { PageHeading } from "../ui/page-heading";
import { Tabs } from "../ui/tabs";

const LOOK_UPS = [
  { path: "/look-up/codes", label: "Codes", ofClaims: true },
  { path: "/look-up/providers", label: "Providers" },
  { path: "/look-up/members", label: "Members" },
];

interface LookUpHeadingProps {
  /** Those that the user works in. */
  programs: readonly Program[];
  path: string;
  query: ListQuery;
  actions?: ReactNode;
}

export function LookUpHeading({
  programs,
  path,
  query: { program, on },
  actions,
}: LookUpHeadingProps): ReactNode {
  const claims = programs.some(takesClaims);
  const tabs = LOOK_UPS.filter(({ ofClaims }) => claims || !ofClaims).map((each) => ({
    href: addressOf(each.path, { program, on }),
    label: each.label,
    current: each.path === path,
  }));
  return (
    <>
      <PageHeading title="Look up" actions={actions}>
        The state’s own records, which the edits read.{" "}
        {claims
          ? "See what they say for a date of service before you correct a pend."
          : "A member’s timeline has all that your files have said of them."}
      </PageHeading>
      <Tabs label="Look up" tabs={tabs} />
    </>
  );
}
