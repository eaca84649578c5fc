import { type JSX, useMemo, useRef } from "react";
import { Stepper, useStep, wholeRun } from "../../../app/calculator/Stepper";
import { useQuestion } from "../../../app/calculator/useQuestion";
import { Unanswered } from "../../../app/shell/Working";
import type { DigitRun, NumberAutomatonReport } from "../lab/labTypes";
import { checkingWorker } from "../../../app/connection/workers";
import { useRevealCurrent } from "../../../app/player/useRevealCurrent";
import { Pane } from "../../../app/shell/Pane";
import { FigureFacts, type FigureLooks, FigureView } from "./FigureView";
import type { Subject, Typed } from "./subject";

const MAX_DIGITS = 100;

interface DigitPanesProps extends NumberAutomatonReport {
  readonly subject: Subject;
  readonly typed: Typed;
  readonly onType: (typed: Typed) => void;
}

/** The value of a field, or what is wrong with it. An empty one is 0. */
function readField(text: string, sort: "int" | "bool", domain: Subject["domain"]): bigint | string {
  const digits = text
    .replace(/[\s_]/g, "")
    .replace("−", "-")
    .replace(/^true$/, "1")
    .replace(/^false$/, "0");
  if (sort === "bool") return /^[01]?$/.test(digits) ? BigInt(digits) : "is 0 or 1";
  if (!/^([-+]?\d+)?$/.test(digits)) return "must be a whole number";
  if (digits.length > MAX_DIGITS) return `may have at most ${MAX_DIGITS} digits`;
  return domain === "naturals" && BigInt(digits) < 0n ? "is a natural number here" : BigInt(digits);
}

/** Numbers are typed, and their digits run through the automaton a letter a step. */
export function DigitPanes({ subject, figure, firstSolutions, typed, onType }: DigitPanesProps): JSX.Element {
  const { part, variables, domain } = subject;
  const fields = useMemo(
    () =>
      variables.map(({ name, sort }) => {
        const own = typed[name];
        const text = typeof own === "string" ? own : String(firstSolutions.at(-1)?.get(name) ?? 0n);
        return { name, text, value: readField(text, sort, domain) };
      }),
    [variables, domain, typed, firstSolutions],
  );
  const fault = fields.find(({ value }) => typeof value === "string");
  const pulled = useQuestion(
    useMemo(() => {
      const values = new Map(
        fields.flatMap(({ name, value }) => (typeof value === "bigint" ? [[name, value]] : [])),
      );
      if (values.size < fields.length) return null;
      return async () => {
        const run = await checkingWorker.call(({ arithmetic }) => arithmetic.run(part, values));
        return run && { ...run, part };
      };
    }, [part, fields]),
  );
  const run = pulled.value?.part === part && !pulled.failure ? pulled.value : null;
  const watched = useMemo(() => wholeRun(run?.steps ?? [], run && { kind: "finished" }), [run]);
  const position = useStep(watched)?.index ?? 0;
  const table = useRef<HTMLDivElement>(null);
  useRevealCurrent(table, position);
  const places = run?.letters.map((_, place) => place) ?? [];
  const cell = (place: number): object => ({
    "data-read": place < position,
    "data-now": place === position - 1,
  });
  const automaton = (
    <Pane label="Automaton" aside={<FigureFacts figure={figure} />}>
      <FigureView figure={figure} label="The run" {...(run && looksAt(run, position, figure))} />
    </Pane>
  );

  return (
    <>
      <div className="arithmetic-digits" ref={table} role="region" aria-label="Digits" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th scope="row">weight</th>
              {places.map((place) => (
                <th
                  key={place}
                  scope="col"
                  {...cell(place)}
                  aria-current={place === position - 1 ? "step" : undefined}
                >
                  {domain === "integers" && place === places.length - 1 && "−"}
                  {place < 10 ? (
                    2 ** place
                  ) : (
                    <>
                      2<sup>{place}</sup>
                    </>
                  )}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {fields.map(({ name, text, value }, track) => (
              <tr key={name}>
                <th scope="row">
                  <label>
                    {name} ={" "}
                    <input
                      className="field"
                      aria-label={name}
                      value={text}
                      aria-invalid={typeof value === "string"}
                      onChange={({ target }) => onType({ ...typed, [name]: target.value })}
                    />
                  </label>
                </th>
                {places.map((place) => (
                  <td key={place} {...cell(place)}>
                    {run?.letters[place][track]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row">from state 0 to</th>
              {places.map((place) => (
                <td key={place} {...cell(place)}>
                  {place < position && run?.states[place + 1]}
                </td>
              ))}
            </tr>
          </tfoot>
        </table>
        {fault && (
          <p role="alert">
            {fault.name} {String(fault.value)}.
          </p>
        )}
      </div>
      <Stepper
        run={watched}
        listingSize="28%"
        waiting={pulled.failure ? <Unanswered {...pulled} /> : automaton}
      >
        {automaton}
      </Stepper>
    </>
  );
}

function looksAt(
  { states, letters, accepted }: DigitRun,
  position: number,
  figure: NumberAutomatonReport["figure"],
): FigureLooks {
  const tone = position < letters.length ? "lit" : accepted ? "holds" : "fails";
  const matches = (pattern: string): boolean =>
    [...pattern].every((digit, track) => digit === "-" || digit === letters[position - 1][track]);
  return {
    stateLook: (state) => (state === states[position] ? { tone, status: "current" } : undefined),
    edgeLook: (edge) =>
      position > 0 &&
      figure.picture?.edges[edge].source === states[position - 1] &&
      figure.letters[edge].some(matches)
        ? { tone: "lit" }
        : undefined,
  };
}
