import type { ReactNode } from "react";
import { countOf } from "@/lib/core/values/words";
import type { EditPreview, Move } from "@/lib/server/edits/preview";
import { type Column, Rows } from "../lists/rows";
import { Aside } from "../ui/aside";
import { Badge } from "../ui/badge";
import { formatCount, formatDay } from "../ui/format";
import { ENCOUNTER_STATUS } from "../ui/statuses";

function total(moves: readonly Move[], of: "count" | "onSaving" = "count"): number {
  return moves.reduce((sum, move) => sum + move[of], 0);
}

function Moves({
  title,
  moves,
  forecast,
}: {
  title: string;
  moves: readonly Move[];
  forecast?: true;
}): ReactNode {
  const columns: Column<Move>[] = [
    { heading: "Plan", cell: ({ partnerName }) => partnerName },
    { heading: "As set now", cell: ({ from }) => <Badge {...ENCOUNTER_STATUS[from]} /> },
    {
      heading: "With the change",
      cell: ({ from, to }) => (
        <>
          <Badge {...ENCOUNTER_STATUS[to]} />
          {from === to && <Aside>but a line changes</Aside>}
        </>
      ),
    },
    { heading: "Encounters", align: "right", cell: ({ count }) => formatCount(count) },
    {
      heading: "Moved by saving",
      align: "right",
      hidden: forecast,
      cell: ({ onSaving }) => formatCount(onSaving),
    },
  ];
  return (
    <div className="space-y-2">
      <h3 className="font-semibold">{title}</h3>
      {moves.length > 0 && (
        <div className="max-w-3xl overflow-clip rounded-md border">
          <Rows label={title} columns={columns} rows={moves} keyOf={(_, place) => String(place)} />
        </div>
      )}
    </div>
  );
}

export function Preview({ preview }: { preview: EditPreview }): ReactNode {
  const { days, recent, examined, faulty, moves, forecasts, openPends } = preview;
  return (
    <>
      <Moves
        title={`${countOf(total(moves), "recent encounter")} would have a different result`}
        moves={moves}
      />
      {forecasts.map((forecast) => (
        <Moves
          key={forecast.from}
          title={`${formatCount(total(forecast.moves))} would, had the change of ${formatDay(forecast.from)} applied to them`}
          moves={forecast.moves}
          forecast
        />
      ))}
      <p className="max-w-3xl text-sm text-muted">
        {examined < recent
          ? `These counts are of a sample: each plan’s latest, ${formatCount(examined)} of the`
          : "These counts are of all"}{" "}
        {countOf(recent, "production encounter")} of the last {days} days, against today’s reference data. The
        edit finds its fault in {formatCount(faulty)}.
      </p>
      <div className="max-w-3xl">
        <h3 className="font-semibold">What saving does</h3>
        <ul className="list-disc pl-5">
          <li>
            {openPends > 0
              ? `This edit holds ${countOf(openPends, "open pend")}. Each is edited again, by its own day of receipt.`
              : "This edit holds no open pends, so no encounter changes now."}
          </li>
          <li>Approved and denied encounters stay as they are.</li>
          <li>
            Files that are checked or processed from now on follow it. A cycle that is running does not.
          </li>
          <li>Every plan gets a notice on its Home.</li>
        </ul>
      </div>
    </>
  );
}
