import type { ReactNode } from "react";
import { Problem } from "@/components/shell/problem";

export default function NotInGuide(): ReactNode {
  return (
    <Problem title="The guide has no such page" way={{ href: "/guide", label: "See all the guides" }}>
      The address may be mistyped, or of another program’s guide.
    </Problem>
  );
}
