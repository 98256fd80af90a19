import { redirect } from "next/navigation";
import { takesClaims } from "@/lib/core/record-kinds";
import { portalPage } from "../portal-page";

export default portalPage("/look-up", async ({ programs }) =>
  redirect(programs.some(takesClaims) ? "/look-up/codes" : "/look-up/members"),
);
