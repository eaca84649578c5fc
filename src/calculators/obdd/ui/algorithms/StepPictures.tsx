import { type JSX, useMemo } from "react";
import { EmptyState } from "../../../../app/shell/EmptyState";
import { formatCount } from "../../../../drawing/text";
import type { CallStep, CountStep, EquivalenceStep, Recorded, ReductionStep } from "../../../../engine";
import type { Demonstration } from "../../types";
import { Pane } from "../../../../app/shell/Pane";
import { Split, SplitHandle, SplitPart } from "../../../../app/shell/Split";
import type { Tone } from "../../../../app/views/canvas/tone";
import { ObddView } from "../../../../app/views/obdd/ObddView";
import { apartId, operandsApart, reachedFrom, sharedDiagram } from "./diagrams";

interface PictureProps<Step> {
  readonly run: Demonstration;
  readonly step: Step & Pick<Recorded, "index">;
}

/** A result can have as many nodes as the product of its operands' sizes, which no layout would bear. */
const MAX_RESULT_NODES = 1000;

const toned = (ids: readonly number[], tone: Tone): [number, Tone][] => ids.map((id) => [id, tone]);

export function ReductionPicture({ step }: PictureProps<ReductionStep>): JSX.Element {
  const { diagram, going, staying, line, level } = step;
  const marks = new Map([...toned(line === "redundant" ? [] : staying, "lit"), ...toned(going, "dropped")]);
  const markedRow = diagram.levels.at(level)?.label;
  return <ObddView {...{ diagram, marks, markedRow }} minScale={0.2} />;
}

export function CountPicture({ run, step }: PictureProps<CountStep>): JSX.Element {
  const diagram = useMemo(() => {
    const done = run.steps.slice(0, step.index + 1);
    const names = new Map([...run.nodes.keys()].map((id) => [id, ""]));
    for (const each of done) if (each.line === "node") names.set(each.node, formatCount(each.models));
    return { ...sharedDiagram(run, run.operands), names };
  }, [run, step.index]);
  const node = step.line === "node" ? step.node : step.line === "total" ? run.operands[0].node : null;
  const children =
    step.line === "node"
      ? [run.nodes[step.node].low, run.nodes[step.node].high]
      : node === null
        ? [0, 1]
        : [];
  return (
    <ObddView
      diagram={diagram}
      marks={new Map([...toned(children, "lit"), ...toned(node === null ? [] : [node], "added")])}
    />
  );
}

export function EquivalencePicture({ run, step }: PictureProps<EquivalenceStep>): JSX.Element {
  const diagram = useMemo(() => sharedDiagram(run, run.operands), [run]);
  const path = useMemo(() => new Map(step.assignment), [step]);
  const tone = step.line === "equal" ? "holds" : step.line === "differ" ? "fails" : "added";
  return <ObddView diagram={diagram} path={path} marks={new Map(toned(step.operands, tone))} />;
}

const resultsOf = (steps: Demonstration["steps"]): number[] =>
  steps.flatMap((step) => ("result" in step ? [step.result] : []));

/** It is laid out as it will be in the end, so that nothing moves while it grows. */
function Result({
  run,
  step,
  marks,
}: PictureProps<CallStep> & { marks: ReadonlyMap<number, Tone> }): JSX.Element {
  const diagram = useMemo(() => {
    if (run.nodes.length > MAX_RESULT_NODES) return null;
    const results = resultsOf(run.steps);
    const whole = sharedDiagram(run, [{ label: "result", node: results[results.length - 1] }], results);
    return { ...whole, names: new Map(run.names.entries()) };
  }, [run]);
  if (!diagram)
    return (
      <EmptyState title="The result is too large to draw">
        The run has {formatCount(run.nodes.length)} nodes, and at most {formatCount(MAX_RESULT_NODES)} are
        drawn.
      </EmptyState>
    );
  const isOver = step.index === run.steps.length - 1 && run.outcome.kind === "finished";
  // At the end, what only served on the way is gone.
  const grown = reachedFrom(
    run,
    isOver ? [diagram.roots[0].node] : resultsOf(run.steps.slice(0, step.index + 1)),
  );
  const hidden = new Set([...run.nodes.keys()].filter((id) => !grown.has(id)));
  if (!isOver) hidden.add(-1);
  return <ObddView {...{ diagram, hidden, marks }} minScale={0.25} />;
}

/** The operands with the nodes in hand, and the result as far as it has grown. */
export function CallPictures({ run, step }: PictureProps<CallStep>): JSX.Element {
  const operands = useMemo(() => operandsApart(run), [run]);
  // The `apply` inside a quantifier works on results.
  const isInner = step.algorithm !== run.steps[0].algorithm;
  const inHand = toned(isInner ? [] : step.operands.map((id, at) => apartId(run, at, id)), "added");
  const returned = "result" in step ? toned([step.result], step.line === "cached" ? "warning" : "holds") : [];
  const markedRow = "level" in step ? run.labels[step.level] : undefined;
  return (
    <Split>
      <SplitPart defaultSize={run.operands.length > 1 ? "58%" : "50%"} minSize="20%">
        <Pane label="Operands">
          <ObddView diagram={operands} marks={new Map(inHand)} markedRow={markedRow} minScale={0.25} />
        </Pane>
      </SplitPart>
      <SplitHandle label="Resize the result" />
      <SplitPart minSize="20%">
        <Pane label="Result">
          <Result
            {...{ run, step }}
            marks={new Map([...toned(isInner ? step.operands : [], "added"), ...returned])}
          />
        </Pane>
      </SplitPart>
    </Split>
  );
}
