import { type ReactNode, useId } from "react";
import { sum } from "@/lib/core/values/money";
import { type Status, TONE_TEXT } from "../ui/tone";
import { percent, stack, ticksUpTo } from "./scale";
import { Legend, paintOf, type Series, type Target, TARGET_LINE, Textures } from "./series";

/** A sign above a column, which the legend explains. */
export interface Mark extends Status {
  symbol: string;
}

export interface ChartColumn {
  label: string;
  /** A second line, such as the year, shown where it changes. */
  group?: string;
  /** One for each series, from the bottom up. */
  values: readonly number[];
  /** Shown on hovering. */
  title?: string;
  mark?: Mark;
}

interface ColumnChartProps {
  /** What the chart shows. A screen reader gets this, and the figures from the table that must follow. */
  label: string;
  series: readonly Series[];
  columns: readonly ChartColumn[];
  /** For the axis. */
  format(value: number): string;
  /** The axis reaches at least this high, such as 100 for per cents. */
  top?: number;
  target?: Target;
}

/** As many labels as fit under a narrow chart, and under a wide one. */
const LABELS = { narrow: 6, wide: 18 };

export function ColumnChart({ label, series, columns, format, top, target }: ColumnChartProps): ReactNode {
  const id = useId();
  const totals = columns.map(({ values }) => sum(values, (value) => Math.max(0, value)));
  // Shares of a whole can add up to a hair over it.
  const ticks = ticksUpTo(Math.round(Math.max(top ?? 0, target?.value ?? 0, ...totals)));
  const highest = ticks.at(-1)!;
  const heightOf = (value: number): string => percent(100 - (100 * value) / highest);
  const slot = 100 / columns.length;
  const width = Math.min(slot * 0.66, 9);
  const middleOf = (place: number): number => slot * (place + 0.5);
  const marks = new Map(columns.flatMap(({ mark }) => (mark ? [[mark.label, mark]] : [])));

  const labels = (most: number, className: string): ReactNode => {
    const every = Math.ceil(columns.length / most);
    return columns.map(({ label, group }, place) => {
      // Counted from the latest, which is the one that a reader looks for.
      if ((columns.length - 1 - place) % every > 0) return null;
      return (
        <text key={place} x={percent(middleOf(place))} y="100%" textAnchor="middle" className={className}>
          <tspan dy={16}>{label}</tspan>
          {group !== columns[place - every]?.group && (
            <tspan x={percent(middleOf(place))} dy={14}>
              {group}
            </tspan>
          )}
        </text>
      );
    });
  };

  return (
    <div className="@container space-y-1 px-4 py-3">
      <Textures id={id} series={series} />
      <div className="pt-4 pb-9 pl-12">
        <svg role="img" aria-label={label} className="block h-44 w-full overflow-visible fill-muted text-xs">
          {ticks.map((tick) => (
            <g key={tick}>
              <line
                x2="100%"
                y1={heightOf(tick)}
                y2={heightOf(tick)}
                className={tick ? "stroke-line" : "stroke-edge"}
              />
              <text x={-8} y={heightOf(tick)} dy={4} textAnchor="end">
                {format(tick)}
              </text>
            </g>
          ))}
          {columns.map(({ values, title, mark }, place) => (
            <g key={place}>
              {title && <title>{title}</title>}
              {stack(values, highest).map(
                ({ start, size }, part) =>
                  size > 0 && (
                    <rect
                      key={part}
                      x={percent(middleOf(place) - width / 2)}
                      y={percent(100 - start - size)}
                      width={percent(width)}
                      height={percent(size)}
                      {...paintOf(id, series, part)}
                    />
                  ),
              )}
              {mark && (
                <text
                  x={percent(middleOf(place))}
                  y={heightOf(totals[place]!)}
                  dy={-5}
                  textAnchor="middle"
                  fill="currentColor"
                  className={`font-semibold ${TONE_TEXT[mark.tone]}`}
                >
                  {mark.symbol}
                </text>
              )}
            </g>
          ))}
          {target && (
            <line x2="100%" y1={heightOf(target.value)} y2={heightOf(target.value)} {...TARGET_LINE} />
          )}
          {labels(LABELS.narrow, "@2xl:hidden")}
          {labels(LABELS.wide, "@max-2xl:hidden")}
        </svg>
      </div>
      <Legend id={id} series={series} target={target}>
        {[...marks.values()].map(({ label, symbol, tone }) => (
          <li key={label}>
            <span aria-hidden className={`font-semibold ${TONE_TEXT[tone]}`}>
              {symbol}
            </span>
            {label}
          </li>
        ))}
      </Legend>
    </div>
  );
}
