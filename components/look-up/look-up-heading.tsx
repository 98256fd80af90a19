import type { ReactNode } from "react";
import { addressOf, type ListQuery } from "../lists/address";
import { PageHeading } from "../ui/page-heading";
import { Tabs } from "../ui/tabs";

const LOOK_UPS = [
  { path: "/look-up/codes", label: "Codes" },
  { path: "/look-up/providers", label: "Providers" },
  { path: "/look-up/members", label: "Members" },
];

interface LookUpHeadingProps {
  path: string;
  query: ListQuery;
  actions?: ReactNode;
}

export function LookUpHeading({ path, query: { program, on }, actions }: LookUpHeadingProps): ReactNode {
  const tabs = LOOK_UPS.map((each) => ({
    href: addressOf(each.path, { program, on }),
    label: each.label,
    current: each.path === path,
  }));
  return (
    <>
      <PageHeading title="Look up" actions={actions}>
        The state’s own records, which the edits read. See what they say for a date of service before you
        correct a pend.
      </PageHeading>
      <Tabs label="Look up" tabs={tabs} />
    </>
  );
}
