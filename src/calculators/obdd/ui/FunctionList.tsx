import type { JSX } from "react";
import { shorten } from "../../../drawing/text";
import type { FunctionFigures } from "../types";
import type { Span } from "../../../engine";
import { MathText } from "../../../app/shell/MathText";
import { counted, formatCount } from "../../../app/shell/notation";
import type { ObddContext } from "./obddContext";

const MAX_LISTED = 300;

interface FunctionListProps {
  readonly context: ObddContext;
  readonly figures: readonly FunctionFigures[];
  readonly onShow: (names: readonly string[]) => void;
  readonly onPoint?: (span: Span | null) => void;
}

/** Every function with its counts. A name draws that one alone; the boxes draw several together. */
export function FunctionList({ context, figures, onShow, onPoint }: FunctionListProps): JSX.Element {
  const { functions, omitted } = context.catalogue;
  const { shown } = context.selection;
  const byName = new Map(figures.map((each) => [each.name, each]));
  const isModel = context.selection.source.kind === "model";
  return (
    <table className="figure-table function-list" aria-label="Functions">
      <thead>
        <tr>
          <th scope="col">Function</th>
          <th scope="col">Nodes</th>
          {!isModel && <th scope="col">Models</th>}
        </tr>
      </thead>
      <tbody>
        {functions.slice(0, MAX_LISTED).map(({ name, span, minor }) => {
          const { nodes, models, variables, baseline } = byName.get(name) ?? {};
          const isShown = shown.includes(name);
          return (
            <tr
              key={name}
              data-shown={isShown}
              onPointerEnter={() => onPoint?.(span ?? null)}
              onPointerLeave={() => onPoint?.(null)}
            >
              <th scope="row" data-minor={minor}>
                <span>
                  <input
                    type="checkbox"
                    aria-label={`Draw ${name}`}
                    checked={isShown}

                    onChange={() =>
                      onShow(
                        isShown && shown.length > 1
                          ? shown.filter((other) => other !== name)
                          : [...shown, name],
                      )
                    }
                  />
                  <button
                    type="button"
                    className="clipped"
                    aria-label={name}
                    title={`Draw ${name} alone`}
                    onClick={() => onShow([name])}
                  >
                    {shorten(name, isModel ? 14 : 40)}
                  </button>
                </span>
              </th>
              <td data-change={nodes && baseline ? Math.sign(nodes - baseline) : 0}>
                {baseline !== undefined && baseline !== nodes && <small>{formatCount(baseline)} → </small>}
                {nodes !== undefined && formatCount(nodes)}
              </td>
              {!isModel && (
                <td title={models}>
                  {models && <MathText>{formatCount(models, 9)}</MathText>}
                  {models && (
                    <small>
                      {" "}
                      of 2<sup>{variables}</sup>
                    </small>
                  )}
                </td>
              )}
            </tr>
          );
        })}
      </tbody>
      {(omitted.length > 0 || functions.length > MAX_LISTED) && (
        <caption>
          {functions.length > MAX_LISTED &&
            `${counted(functions.length - MAX_LISTED, "more function")} can be named after “show”. `}
          {omitted.length > 0 &&
            `Too large to show: ${omitted.slice(0, 5).join(", ")}${omitted.length > 5 ? ` and ${omitted.length - 5} more` : ""}.`}
        </caption>
      )}
    </table>
  );
}
