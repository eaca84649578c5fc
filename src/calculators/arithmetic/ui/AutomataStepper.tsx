import { type JSX, useCallback, useEffect } from "react";
import { Stepper, useStep } from "../../../app/calculator/Stepper";
import { useQuestion } from "../../../app/calculator/useQuestion";
import type { WatchedRun } from "../../../app/player/useRun";
import { Unanswered } from "../../../app/shell/Working";
import type { Recorded } from "../../../engine";
import type { NumberAutomatonStep, NumberFigure } from "../lab/labTypes";
import { checkingWorker } from "../../../app/connection/workers";
import { Pane } from "../../../app/shell/Pane";
import { FigureFacts, type FigureLooks, FigureView } from "./FigureView";

type Role = keyof NumberAutomatonStep["sets"];

const blockName = (block: number): string =>
  String.fromCharCode(65 + (block % 26)) + (block < 26 ? "" : Math.floor(block / 26));

const lighting = (states: readonly number[]): FigureLooks => ({
  stateLook: (state) => (states.includes(state) ? { tone: "lit" } : undefined),
});

/** The automaton as far as the transitions of state `last` are made. */
function growing({ picture }: NumberFigure, last: number): FigureLooks {
  const edges = picture?.edges ?? [];
  const reached = new Set([0, ...edges.filter(({ source }) => source <= last).map(({ target }) => target)]);
  return {
    stateLook: (state) =>
      state === last
        ? { tone: "lit" }
        : state < last
          ? undefined
          : reached.has(state)
            ? { faint: true, status: "waiting" }
            : { hidden: true },
    edgeLook: (edge) =>
      edges[edge].source === last ? { tone: "lit" } : { hidden: edges[edge].source > last },
    legend: [reached.size > last + 1 && { sign: "node", tone: "muted", text: "waiting" }],
  };
}

function looksOf(step: NumberAutomatonStep, role: Role, figure: NumberFigure): FigureLooks {
  if ("blocks" in step) {
    const { blocks } = step;
    return {
      stateLook: (state) => (blocks ? { badge: blockName(blocks[state]) } : undefined),
      legend: [{ sign: "node", badge: "A", text: "block" }],
    };
  }
  if (step.line === "repair" && role === "result")
    return {
      stateLook: (state) =>
        step.states.includes(state) ? { tone: "lit", badge: "+", status: "repaired" } : undefined,
      legend: [step.states.length > 0 && { sign: "node", badge: "+", text: "repaired" }],
    };
  if (step.line !== "state") return {};
  if (role === "result") return growing(figure, step.state);
  if (step.algorithm === "number-determinisation") return lighting(step.members);
  return lighting(
    step.algorithm === "number-product" && step.pair ? [step.pair[role === "left" ? 0 : 1]] : [],
  );
}

function FigurePane({
  step,
  role,
  label,
  handle,
}: {
  step: NumberAutomatonStep;
  role: Role;
  label: string;
  handle: number;
}): JSX.Element {
  const {
    value: figure,
    current,
    failure,
    retry,
  } = useQuestion(
    useCallback(() => checkingWorker.call(({ arithmetic }) => arithmetic.figure(handle)), [handle]),
  );
  return (
    <div className="grow" aria-busy={!current && !failure}>
      <Pane label={label} aside={figure && <FigureFacts figure={figure} />}>
        {failure ? (
          <Unanswered {...{ failure, retry }} />
        ) : (
          figure && <FigureView {...{ figure, label }} {...(current && looksOf(step, role, figure))} />
        )}
      </Pane>
    </div>
  );
}

interface AutomataStepperProps {
  readonly run: WatchedRun<Recorded<NumberAutomatonStep>>;
  /** Hears which row of the tree is being worked on. */
  readonly onRow: (row: number | null) => void;
}

/** The automaton being built, beside the listing and the automata that it is built from. */
export function AutomataStepper({ run, onRow }: AutomataStepperProps): JSX.Element {
  const step = useStep(run);
  const row = step?.row ?? null;
  useEffect(() => {
    onRow(row);
    return () => onRow(null);
  }, [row, onRow]);
  const { left, right, result } = step?.sets ?? {};
  const sources = step && left && (
    <div className="fill column arithmetic-sources">
      <FigurePane step={step} role="left" label={right ? "Left" : "Before"} handle={left.handle} />
      {right && <FigurePane step={step} role="right" label="Right" handle={right.handle} />}
    </div>
  );
  return (
    <Stepper run={run} listingSize="42%" detail={sources}>
      <div className="fill column">
        {step && result ? (
          <FigurePane step={step} role="result" label="Automaton" handle={result.handle} />
        ) : (
          <p className="arithmetic-large">
            {step?.algorithm === "number-formula" ? step.text : "Left × Right"}
          </p>
        )}
      </div>
    </Stepper>
  );
}
