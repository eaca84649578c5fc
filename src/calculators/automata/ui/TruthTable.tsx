import { type JSX, useEffect, useRef } from "react";
import type { SnapshotPicture } from "../labTypes";
import { reveal } from "../../../app/views/canvas/reveal";

/** What is given on the left of the rule, and what follows from it on the right. */
export function TruthTable({
  table,
}: {
  readonly table: NonNullable<SnapshotPicture["table"]>;
}): JSX.Element {
  const { columns, given, rows, current } = table;
  const body = useRef<HTMLTableSectionElement>(null);
  useEffect(() => {
    reveal(body.current?.querySelector("[aria-current]"));
  }, [table]);
  return (
    <div className="automata-truth" tabIndex={0} role="group" aria-label="Rows">
      <table>
        <thead>
          <tr>
            <td />
            {columns.map((column, index) => (
              <th key={index} scope="col" title={column} data-first-derived={index === given || undefined}>
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody ref={body}>
          {rows.map(({ number, values }) => (
            <tr key={number} aria-current={number === current ? "step" : undefined}>
              <th scope="row">{number}</th>
              {values.map((value, index) => (
                <td key={index} data-value={value} data-first-derived={index === given || undefined}>
                  {value ? "T" : "F"}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
