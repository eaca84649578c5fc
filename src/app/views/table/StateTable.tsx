import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, type LucideIcon } from "lucide-react";
import type { ReactElement } from "react";
import { counted, formatCount } from "../../../drawing/text";
import type { ValueTexts } from "../../../engine";
import "../canvas/canvas.css";
import "./table.css";

export interface StateRow {
  readonly values: ValueTexts;
  /** Left out, the row is numbered. */
  readonly name?: string;
  readonly change?: "added" | "dropped";
}

export interface StateTableProps {
  readonly label: string;
  /** The page that starts at `offset`. */
  readonly rows: readonly StateRow[];
  /** This and `offset` are in decimal, since a set may have more states than a number can count. */
  readonly count: string;
  readonly offset: string;
  readonly pageSize: number;
  /** Stands in place of "so many states". */
  readonly summary?: string;
  readonly onPage: (offset: string) => void;
  /** An index into `rows`. */
  readonly selected?: number | null;
  readonly onSelect?: (row: number) => void;
  readonly onHover?: (row: number | null) => void;
}

const SIGNS = { added: "+ ", dropped: "− " };

export function StateTable(props: StateTableProps): ReactElement {
  const { label, rows, onPage, selected, onSelect, onHover } = props;
  const [count, offset, size] = [BigInt(props.count), BigInt(props.offset), BigInt(props.pageSize)];
  const lastPage = count === 0n ? 0n : ((count - 1n) / size) * size;
  const names = Object.keys(rows[0]?.values ?? {});
  const pager = (name: string, Icon: LucideIcon, wanted: bigint): ReactElement => {
    const to = wanted < 0n ? 0n : wanted > lastPage ? lastPage : wanted;
    return (
      <button
        type="button"
        aria-label={name}
        title={name}
        disabled={to === offset}
        onClick={() => onPage(String(to))}
      >
        <Icon size={14} />
      </button>
    );
  };
  const range =
    rows.length > 0 && count > size
      ? `${formatCount(offset + 1n)}–${formatCount(offset + BigInt(rows.length))} of `
      : "";

  return (
    <div className="view state-table">
      <div className="state-table-scroller" role="group" aria-label={label} tabIndex={0}>
        {count === 0n && <p className="state-table-empty">The set is empty.</p>}
        {rows.length > 0 && (
          <table onPointerLeave={() => onHover?.(null)}>
            <thead>
              <tr>
                <th scope="col">state</th>
                {names.map((name) => (
                  <th key={name} scope="col">
                    {name}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map(({ values, name, change }, i) => {
                const heading = (change ? SIGNS[change] : "") + (name ?? String(offset + BigInt(i + 1)));
                return (
                  <tr
                    key={i}
                    data-tone={change}
                    data-change={change}
                    data-selected={i === selected || undefined}
                    onPointerEnter={() => onHover?.(i)}
                    onClick={() => onSelect?.(i)}
                  >
                    <th scope="row">
                      {onSelect ? (
                        <button type="button" className="view-link" aria-pressed={i === selected}>
                          {heading}
                        </button>
                      ) : (
                        heading
                      )}
                    </th>
                    {names.map((variable) => (
                      <td key={variable}>{values[variable]}</td>
                    ))}
                  </tr>
                );
              })}
            </tbody>
          </table>
        )}
      </div>
      <div className="view-footer">
        <span role="status">{range + (props.summary ?? counted(count, "state"))}</span>
        {(count > size || offset > 0n) && (
          <div className="view-buttons">
            {pager("First page", ChevronFirst, 0n)}
            {pager("Previous page", ChevronLeft, offset - size)}
            {pager("Next page", ChevronRight, offset + size)}
            {pager("Last page", ChevronLast, lastPage)}
          </div>
        )}
      </div>
    </div>
  );
}
