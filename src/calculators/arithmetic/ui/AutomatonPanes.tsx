import { type JSX, useCallback } from "react";
import { useQuestion } from "../../../app/calculator/useQuestion";
import type { NumberAutomatonReport, NumberValues } from "../lab/labTypes";
import { checkingWorker } from "../../../app/connection/workers";
import { counted } from "../../../app/shell/notation";
import { Pane } from "../../../app/shell/Pane";
import { integerText } from "../../../app/views/plot/plotLayout";
import { Attempted } from "./Attempted";
import { DigitPanes } from "./DigitPanes";
import { FigureFacts, FigureView } from "./FigureView";
import type { Subject, Typed } from "./subject";

interface AutomatonPanesProps {
  readonly subject: Subject;
  /** With numbers running through it. */
  readonly digits: boolean;
  readonly typed: Typed;
  readonly onType: (typed: Typed) => void;
  readonly onRun: (values: NumberValues) => void;
}

export function AutomatonPanes({ subject, digits, typed, onType, onRun }: AutomatonPanesProps): JSX.Element {
  const pulled = useQuestion(
    useCallback(async () => {
      const report = await checkingWorker.call(({ arithmetic }) => arithmetic.automaton(subject.part));
      return report && { ...report, subject };
    }, [subject]),
  );
  return (
    <Attempted<NumberAutomatonReport & { subject: Subject }>
      pulled={pulled}
      failure="The automaton is too large"
    >
      {(report) =>
        digits ? (
          <DigitPanes {...report} {...{ typed, onType }} />
        ) : (
          <>
            <div className="grow">
              <Pane label="Automaton" aside={<FigureFacts figure={report.figure} />}>
                <FigureView figure={report.figure} label="The minimal automaton" />
              </Pane>
            </div>
            <Solutions {...report} onRun={onRun} />
          </>
        )
      }
    </Attempted>
  );
}

function Solutions({
  subject,
  count,
  firstSolutions,
  onRun,
}: NumberAutomatonReport & Pick<AutomatonPanesProps, "subject" | "onRun">): JSX.Element {
  const { variables, domain } = subject;
  const tuple = (parts: string[]): string => (parts.length > 1 ? `(${parts.join(",")})` : parts[0]);
  return (
    <section className="arithmetic-solutions" aria-label="Solutions">
      <p>
        It reads binary digits, lowest first
        {domain === "integers" && ", in two’s complement: the last letter holds the signs"}. A * is either
        digit.
      </p>
      {variables.length > 0 && (
        <p>
          <b>
            {count === "infinite"
              ? "Infinitely many solutions"
              : count === 0n
                ? "No solution"
                : counted(count, "solution")}
          </b>
          {count !== 0n && <code>{tuple(variables.map(({ name }) => name))} =</code>}
          {firstSolutions.map((values, index) => (
            <button
              key={index}
              type="button"
              className="arithmetic-values"
              title="Run it through the automaton"
              onClick={() => onRun(values)}
            >
              {tuple(variables.map(({ name }) => integerText(values.get(name) ?? 0n)))}
            </button>
          ))}
          {(count === "infinite" || count > firstSolutions.length) && "…"}
        </p>
      )}
    </section>
  );
}
