import type { JSX } from "react";
import type { PieceOfSet } from "../../../explaining/evidenceTypes";
import type { ValueTexts } from "../../../../../engine";
import { MathText } from "../../../../../app/shell/MathText";
import { Pane } from "../../../../../app/shell/Pane";
import { type StateRow, StateTable } from "../../../../../app/views/table/StateTable";
import { keyOfState } from "../../tracePath";
import { standing } from "./marks";

const TITLES = { closed: "Closed set", ranked: "Ranking", steps: "Step by step" } as const;

interface SetTableProps {
  readonly set: PieceOfSet;
  readonly offset: string;
  readonly rowOf: (state: ValueTexts) => StateRow;
  readonly selected: ValueTexts | undefined;
  readonly onPage: (offset: string) => void;
  readonly onSelect: (state: ValueTexts) => void;
}

export function SetTable({ set, offset, rowOf, selected, onPage, onSelect }: SetTableProps): JSX.Element {
  const { kind, members, count, formula, pageSize } = set;
  const isPlain = kind === "closed" && members.every(({ role }) => role === "through");
  const rows = members.map((member) => {
    const row = rowOf(member.values);
    // No variable's name has a space in it.
    return isPlain ? row : { ...row, values: { "its place": standing(kind, member), ...row.values } };
  });
  const key = selected && keyOfState(selected);
  const aside = formula && (
    <small className="clipped" title={formula}>
      <MathText>
        {formula === "true" ? "all the reachable states" : `the reachable states where ${formula}`}
      </MathText>
    </small>
  );
  return (
    <Pane label={TITLES[kind]} aside={aside}>
      <StateTable
        label={TITLES[kind]}
        {...{ rows, count, offset, pageSize, onPage }}
        selected={members.findIndex(({ values }) => keyOfState(values) === key)}
        onSelect={(row) => onSelect(members[row].values)}
      />
    </Pane>
  );
}
