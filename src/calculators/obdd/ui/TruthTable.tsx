import { ChevronLeft, ChevronRight } from "lucide-react";
import { type JSX, useCallback, useEffect, useRef, useState } from "react";
import type { TruthPage } from "../types";
import { Button, IconButton } from "../../../app/shell/Button";
import { MathText } from "../../../app/shell/MathText";
import { formatCount } from "../../../app/shell/notation";
import { Pane } from "../../../app/shell/Pane";
import { Tabs } from "../../../app/shell/Tabs";
import { useShown } from "../../../app/store/shown";
import { reveal } from "../../../app/views/canvas/reveal";
import { type ObddContext, useAnswer } from "./obddContext";
import { cycled } from "./LiveDiagram";
import { Waiting } from "./Waiting";
import type { Literals } from "../../../engine/bdd/diagram";

const KINDS = [
  { value: "all", label: "All", hint: "Every row" },
  { value: "models", label: "Models", hint: "Only the rows that give 1" },
] as const;

interface TruthTableProps {
  readonly context: ObddContext;
  readonly assignment: Literals;
  readonly onAssign: (assignment: Literals) => void;
}

/** A page of rows. Those that agree with the assignment are lit, and choosing one makes it the assignment. */
export function TruthTable({
  context: { ask, selection },
  assignment,
  onAssign,
}: TruthTableProps): JSX.Element {
  const [modelsOnly, setModelsOnly] = useShown("modelsOnly", false);
  const [turned, setTurned] = useState<{ offset: string; under: Literals } | null>(null);
  const offset = turned && (modelsOnly || turned.under === assignment) ? turned.offset : undefined;
  const { value: page, ...answer } = useAnswer<TruthPage>(
    ask,
    useCallback(
      (obdd) => obdd.truthTable(selection, { assignment, offset, modelsOnly }),
      [selection, assignment, offset, modelsOnly],
    ),
  );
  const body = useRef<HTMLTableSectionElement>(null);
  useEffect(() => reveal(body.current?.querySelector("[data-lit]")), [page]);

  const values = new Map(assignment);
  const choose = (kind: string): void => {
    setModelsOnly(kind === "models");
    setTurned(null);
  };
  const aside = <Tabs label="Rows" tabs={KINDS} value={modelsOnly ? "models" : "all"} onChange={choose} />;
  if (!page) {
    return (
      <Pane label="Truth table" aside={aside}>
        <Waiting {...answer} />
      </Pane>
    );
  }
  const { variables, functions, rows } = page;
  const isSet = variables.some((name) => values.has(name));
  const agrees = (inputs: string): boolean =>
    isSet && variables.every((name, at) => values.get(name) !== (inputs[at] === "0"));
  const [first, total] = [BigInt(page.offset), BigInt(page.total)];
  const end = first + BigInt(rows.length);
  const turn = (to: bigint): void => setTurned({ offset: String(to), under: assignment });
  return (
    <Pane label="Truth table" aside={aside}>
      <div className="fill column">
        <div className="grow truth-table">
          <table>
            <thead>
              <tr>
                {variables.map((name) => (
                  <th key={name} scope="col">
                    <button
                      type="button"
                      title={`Set ${name}`}
                      data-set={values.has(name) || undefined}
                      onClick={() => onAssign(cycled(assignment, name))}
                    >
                      {name}
                    </button>
                  </th>
                ))}
                {functions.map((name) => (
                  <th key={name} scope="col" data-output>
                    {name}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody ref={body}>
              {rows.map(({ inputs, outputs }) => (
                <tr
                  key={inputs}
                  data-lit={agrees(inputs) || undefined}
                  onClick={() => onAssign(variables.map((name, at) => [name, inputs[at] === "1"]))}
                >
                  {[...inputs, ...outputs].map((digit, at) => (
                    <td key={at} data-output={at >= inputs.length ? digit : undefined}>
                      {digit}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
        {isSet && (
          <p className="obdd-footer">
            <b className="clipped" role="status">
              {functions
                .map((name, at) =>
                  page.values[at] === "?" ? `${name} is still open` : `${name} = ${page.values[at]}`,
                )
                .join(", ")}
            </b>
            <Button onClick={() => onAssign([])}>Clear</Button>
          </p>
        )}
        {BigInt(rows.length) < total && (
          <p className="obdd-footer">
            <small className="clipped">
              <MathText>{`${formatCount(first + 1n, 7)}–${formatCount(end, 7)} of ${formatCount(total, 7)}`}</MathText>
            </small>
            <IconButton
              icon={ChevronLeft}
              label="Earlier rows"
              disabled={first === 0n}
              onClick={() => turn(first - 1n)}
            />
            <IconButton
              icon={ChevronRight}
              label="Later rows"
              disabled={end === total}
              onClick={() => turn(end)}
            />
          </p>
        )}
      </div>
    </Pane>
  );
}
