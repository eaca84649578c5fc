import type { ReactElement } from "react";
import type { Tone } from "./tone";

export interface LegendEntry {
  readonly text: string;
  readonly sign: "node" | "accepting" | "initial" | "solid" | "dashed";
  readonly tone?: Tone;
  readonly badge?: string;
}

function Sign({ sign, tone, badge }: LegendEntry): ReactElement {
  if (sign === "solid" || sign === "dashed" || sign === "initial") {
    return (
      <g className="view-edge" data-tone={tone} data-dashed={sign === "dashed" || undefined}>
        <path d={sign === "initial" ? "M1,8H11" : "M0,8H18"} />
        {sign === "initial" && <path className="view-arrow" d="M17,8L9,4.5V11.5Z" />}
      </g>
    );
  }
  return (
    <g className="view-node" data-tone={tone} transform="translate(9,8)">
      {badge ? <Badge text={badge} x={0} y={0} /> : <circle className="view-shape" r={6} />}
      {sign === "accepting" && <circle className="view-ring" r={3.5} />}
    </g>
  );
}

export function Badge({ text, x, y }: { text: string; x: number; y: number }): ReactElement {
  const width = 8 + 6.5 * text.length;
  return (
    <g className="view-badge" transform={`translate(${x},${y})`}>
      <rect x={-width / 2} y={-7.25} width={width} height={14.5} rx={7.25} />
      <text>{text}</text>
    </g>
  );
}

/** Entries that are `false` are left out, so that a view lists only what it shows. */
export function Legend({ entries }: { entries: readonly (LegendEntry | false)[] }): ReactElement {
  return (
    <ul className="view-legend" aria-label="Legend">
      {entries.map(
        (entry) =>
          entry && (
            <li key={entry.text}>
              <svg width={18} height={16} aria-hidden>
                <Sign {...entry} />
              </svg>
              {entry.text}
            </li>
          ),
      )}
    </ul>
  );
}
