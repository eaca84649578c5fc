import type { JSX } from "react";
import type { Pair } from "../../../../../engine";
import type { RelatedModels } from "../../../bisimulation/types";
import { MathText } from "../../../../../app/shell/MathText";
import { isIn, type Step } from "./relationMarks";
import { labelDifference, pairName, SIDES, stateName } from "./wording";

const MAX_SHOWN = 12;

function reveal(cell: HTMLElement | null): void {
  cell?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

interface PairTableProps {
  readonly related: RelatedModels;
  readonly step: Step;
  /** Of a large relation, the part that holds this pair is shown. */
  readonly around: Pair;
  /** Asks for the step at which a pair drops out. */
  readonly onSeek: (pair: Pair) => void;
}

/** The relation, with M down the side and N across. A pair that has dropped out shows its round. */
export function PairTable({ related, step, around, onSeek }: PairTableProps): JSX.Element {
  const [rows, columns] = SIDES.map((side) => {
    const first = MAX_SHOWN * Math.floor(around[side] / MAX_SHOWN);
    return [...related.models[side].successors.keys()].slice(first, first + MAX_SHOWN);
  });
  const cell = (pair: Pair): JSX.Element => {
    const round = related.rounds[pair[0]][pair[1]];
    const name = pairName(related, pair);
    if (round === 0) return <td key={pair[1]} title={`${name}: ${labelDifference(related, pair)}`} />;
    const stays = isIn(related, step, pair);
    const isCurrent = "pair" in step && step.pair.join() === pair.join();
    const label = `${name} ${stays ? "is related" : `dropped out in round ${round}`}`;
    return (
      <td
        key={pair[1]}
        data-pair={stays ? "in" : "out"}
        aria-current={isCurrent || undefined}
        ref={isCurrent ? reveal : undefined}
      >
        <button type="button" aria-label={label} title={label} onClick={() => onSeek(pair)}>
          {stays ? "●" : round}
        </button>
      </td>
    );
  };
  const isPart = related.models.some(({ successors }) => successors.length > MAX_SHOWN);
  return (
    <div className="pair-table">
      <table aria-label="Pairs">
        <thead>
          <tr>
            <td />
            {columns.map((t) => (
              <th key={t} scope="col">
                <MathText>{stateName(related, 1, t)}</MathText>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((s) => (
            <tr key={s}>
              <th scope="row">
                <MathText>{stateName(related, 0, s)}</MathText>
              </th>
              {columns.map((t) => cell([s, t]))}
            </tr>
          ))}
        </tbody>
      </table>
      <small>
        ● related; a number is the round of a drop.{isPart && " Click a state to see its part of the table."}
      </small>
    </div>
  );
}
