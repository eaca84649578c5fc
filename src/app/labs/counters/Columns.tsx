/** The two arrangements of a frame: one method with its pseudo-code and control graph, or several side by side. */
import type { JSX } from "react";
import type {
  ControlGraph,
  CounterMethod,
  CounterView,
  PlotWindow,
  RecordedFrame,
  TrackStep,
} from "../../../engine";
import { PseudoCode } from "../../player/PseudoCode";
import { MathText } from "../../shell/MathText";
import { Pane } from "../../shell/Pane";
import { Split, SplitHandle, SplitPart } from "../../shell/Split";
import { captionOf, END_LABELS } from "./captions";
import { ControlGraphView } from "./ControlGraphView";
import { IterateFormula, IteratePlot } from "./Iterate";
import { useScene } from "./useScene";

interface ColumnProps {
  readonly frame: RecordedFrame;
  readonly method: CounterMethod;
  readonly view: CounterView;
  readonly onWindow: (window: PlotWindow | null) => void;
}

/** Their sets are neither the exact iterates nor bounds on them. */
const UNQUALIFIED = ["coverability", "unrolling"];

const VERDICTS = { safe: "holds", unsafe: "fails", unknown: "unknown", cut: "unknown" };

function Standing({ step: { end, bound, round, algorithm } }: { readonly step: TrackStep }): JSX.Element {
  const quality = bound ? `${bound} bound` : "exact";
  return (
    <small className="counters-standing" data-verdict={end ? VERDICTS[end.kind] : undefined}>
      {end ? END_LABELS[end.kind] : `round ${round}`}
      {end?.kind !== "cut" && end?.kind !== "unknown" && !UNQUALIFIED.includes(algorithm) && ` · ${quality}`}
    </small>
  );
}

export function MethodColumn({
  frame,
  column,
  method,
  view,
  onWindow,
}: ColumnProps & { readonly column: number }): JSX.Element {
  const step = frame.columns[column];
  const scene = useScene(frame, column, view);
  return (
    <Pane label={method.title} aside={<Standing step={step} />}>
      <div className="fill column">
        <div className="grow">
          <IteratePlot {...{ scene, step, onWindow }} label={`Plot of ${method.title.toLowerCase()}`} />
        </div>
        <div className="counters-words">
          <p className="counters-caption" tabIndex={0}>
            <MathText>{captionOf(step, method)}</MathText>
          </p>
          <IterateFormula {...{ scene, step }} />
        </div>
      </div>
    </Pane>
  );
}

export function MethodPanes({
  frame,
  method,
  view,
  onWindow,
  control,
  onFocus,
}: ColumnProps & {
  readonly control: ControlGraph | null;
  readonly onFocus: (node: number | null) => void;
}): JSX.Element {
  const [step] = frame.columns;
  const scene = useScene(frame, 0, view);
  const lines = method.code.map(([line, text]) => ({
    text: text.trim(),
    indent: text.search(/\S/) / 2,
    runs: [line],
  }));
  return (
    <Split orientation="horizontal" className="grow">
      <SplitPart minSize={160} defaultSize="46%">
        <div className="fill column">
          <div className="pane-code">
            <PseudoCode lines={lines} running={step.line} />
          </div>
          <div className="grow counters-control">
            <Pane label="Control graph">
              {control && (
                <ControlGraphView
                  {...{ control, onFocus }}
                  met={scene?.nodes}
                  fired={step.transitions}
                  focus={view.focus}
                />
              )}
            </Pane>
          </div>
        </div>
      </SplitPart>
      <SplitHandle label="Resize the plot" />
      <SplitPart minSize={200}>
        <Pane label="Iterate" aside={<Standing step={step} />}>
          <div className="fill column">
            <div className="grow">
              <IteratePlot {...{ scene, step, onWindow }} label="Plot of the iterate" />
            </div>
            <IterateFormula {...{ scene, step }} />
          </div>
        </Pane>
      </SplitPart>
    </Split>
  );
}
