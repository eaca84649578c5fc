import type { JSX } from "react";
import type { ComparedLabel } from "../../../explaining/explicitRun";
import { MathText } from "../../../../../app/shell/MathText";
import { formatCount } from "../../../../../app/shell/notation";

interface LabelTableProps {
  readonly labels: readonly ComparedLabel[];
  readonly position: number;
  readonly onSeek: (step: number) => void;
}

/** The subformulas in the order of labelling, with what each costs either method. A row leads to its first step. */
export function LabelTable({ labels, position, onSeek }: LabelTableProps): JSX.Element {
  const running = labels.find(({ step }) => step >= position);
  const differing = labels.filter(({ agrees }) => !agrees).map(({ text }) => text);
  return (
    <div className="label-table">
      <table>
        <thead>
          <tr>
            <th scope="col">label</th>
            <th scope="col">states</th>
            <th scope="col" title="Explicit: the states and edges that are looked at">
              looks
            </th>
            <th scope="col" title="Symbolic: the rounds of its fixpoints, each one image of a whole set">
              rounds
            </th>
          </tr>
        </thead>
        <tbody>
          {labels.map((label, at) => (
            <tr
              key={label.step}
              aria-current={label === running ? "step" : undefined}
              data-ahead={label.step > position}
            >
              <th scope="row">
                <button
                  type="button"
                  title={label.text}
                  onClick={() => onSeek(at === 0 ? 0 : labels[at - 1].step + 1)}
                >
                  <MathText>{label.text}</MathText>
                </button>
              </th>
              <td>{formatCount(label.count)}</td>
              <td>{formatCount(label.looks)}</td>
              <td>{label.rounds > 0 ? formatCount(label.rounds) : "–"}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p role={differing.length > 0 ? "alert" : undefined}>
        {differing.length > 0
          ? `The symbolic algorithm finds other states for ${differing[0]}. This is a bug in Munu.`
          : "Looks are explicit, rounds symbolic. Both agree."}
      </p>
    </div>
  );
}
