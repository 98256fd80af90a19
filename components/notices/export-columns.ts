import type { NoticeView } from "@/lib/server/notices/notices";
import type { ExportColumn } from "../exports/columns";

export const NOTICE_COLUMNS: ExportColumn<NoticeView>[] = [
  { heading: "Posted (UTC)", value: ({ postedAt }) => postedAt },
  { heading: "Program", value: ({ program }) => program },
  { heading: "About", value: ({ subject }) => subject },
  { heading: "Notice", value: ({ title }) => title },
  { heading: "Details", value: ({ text }) => text },
];
