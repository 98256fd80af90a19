import type { FileType } from "@/lib/core/file-type";
import { countSetting } from "@/lib/core/settings";
import type { Tracking } from "@/lib/core/tracking/tracking";
import { EDITS } from "./edits";
import { acknowledge, ERROR_REPORT_KIND, report } from "./error-report";
import { guideLayout } from "./guide-layout";
import { ADD_CHANGE, DELETE, REJECTION } from "./layouts";
import { resembles } from "./read/detect";
import { TrackingFileReader } from "./read/reader";
import { type RecordData, SentRecord } from "./sent-record";
import type { NewYorkSettings } from "./settings";
import { HEALTH_HOME_SHEET } from "./sheet";
import { apply } from "./state/apply";
import { consults, screen } from "./state/screen";
import { providersIn } from "./state/screen-providers";

export function trackingFile(settings: NewYorkSettings): FileType {
  const monthsOfRest = countSetting(settings, "monthsBetweenOutreach");
  const tracking: Tracking<RecordData> = {
    fileOfRecord: true,
    providers: (record) => providersIn(SentRecord.of(record)),
    consults,
    screen: (entries, record, context) => screen(entries, record, context, settings.healthHomeType),
    apply: (state, record, context) => apply(state, record, context, monthsOfRest),
    report,
  };
  return {
    id: "health-home",
    title: "Health Home tracking file",
    resembles,
    source: { format: "fixed", layouts: [ADD_CHANGE, DELETE, REJECTION].map(({ outline }) => outline) },
    layouts: () => [guideLayout()],
    edits: Object.values(EDITS),
    read: (_rules, context, output) => new TrackingFileReader(context, output),
    firstResponses: [ERROR_REPORT_KIND.kind],
    acknowledge,
    tracking,
    sheet: HEALTH_HOME_SHEET,
    editor: async () => (await import("./fixing/editor")).TRACKING_EDITOR,
  };
}
