import type { Metadata } from "next";
import { SearchResults } from "@/components/search/search-results";
import { PageHeading } from "@/components/ui/page-heading";
import { takesClaims } from "@/lib/core/record-kinds";
import { planFilter } from "../plan-filter";
import { portalPage } from "../portal-page";
import { find } from "./actions";

export const metadata: Metadata = { title: "Search" };

export default portalPage("/search", async ({ actor, programs }) => (
  <>
    <PageHeading title="Search">
      Newest first. The arrow keys move through the results, and Enter opens one.
    </PageHeading>
    <SearchResults
      find={find}
      withClaims={programs.some(takesClaims)}
      withPlan={(await planFilter(actor)).length > 0}
      zones={Object.fromEntries(programs.map(({ id, timeZone }) => [id, timeZone]))}
    />
  </>
));
