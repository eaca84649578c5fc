import { type JSX, useCallback, useMemo } from "react";
import { useQuestion } from "../../../app/calculator/useQuestion";
import type { NumberValues, SolutionLayer, UnionText } from "../lab/labTypes";
import type { Plot } from "../../../engine";
import { checkingWorker } from "../../../app/connection/workers";
import { EmptyState } from "../../../app/shell/EmptyState";
import { Pane } from "../../../app/shell/Pane";
import { Split, SplitHandle, SplitPart } from "../../../app/shell/Split";
import { isTexts, useShown } from "../../../app/store/shown";
import { type LayerLook, PlotView } from "../../../app/views/plot/PlotView";
import { Attempted } from "./Attempted";
import { axesAmong, AxisChoice } from "./AxisChoice";
import type { Subject } from "./subject";
import { UnionLines } from "./UnionLines";
import { useWindow } from "./useWindow";

export const SHADOW_LOOKS = [
  { name: "real", label: "real shadow", tone: "warning", mark: "ring", band: true },
  { name: "dark", label: "dark shadow", tone: "muted", mark: "square", band: true },
] as const;

const LOOKS: readonly LayerLook<SolutionLayer>[] = [
  ...SHADOW_LOOKS,
  { name: "solutions", label: "solutions", tone: "lit", mark: "dot" },
  { name: "exact", label: "projection", tone: "holds", mark: "dot" },
];

interface PlotPanesProps {
  readonly subject: Subject;
  readonly onRun: (values: NumberValues) => void;
}

/** The solutions over two variables, and the formula that the polyhedra make of them. */
export function PlotPanes({ subject, onRun }: PlotPanesProps): JSX.Element {
  const { part, witnesses } = subject;
  const [chosen, choose] = useShown<readonly string[]>("axes", [], isTexts);
  const [wanted, want] = useShown<boolean | null>("shadows", null, (value) => typeof value === "boolean");
  const variables = useMemo(
    () => [
      ...subject.variables.filter(({ sort }) => sort === "int").map(({ name }) => name),
      ...subject.witnesses,
    ],
    [subject],
  );
  const axes = useMemo(() => axesAmong(variables, chosen), [variables, chosen]);
  const vertical = axes?.[1] ?? null;
  const shadows = wanted ?? witnesses.includes(vertical ?? "");
  const [window, setWindow] = useWindow(`${subject.text} ${axes?.join()}`);
  const plot = useQuestion(
    useMemo(
      () =>
        axes && (() => checkingWorker.call(({ arithmetic }) => arithmetic.plot(part, axes, window, shadows))),
      [part, axes, window, shadows],
    ),
  );
  const union = useQuestion(
    useCallback(() => checkingWorker.call(({ arithmetic }) => arithmetic.withoutQuantifiers(part)), [part]),
  );
  const count = union.value?.kind === "done" ? union.value.count : null;
  const controls = axes && vertical !== null && (
    <>
      <label className="arithmetic-choice">
        <input type="checkbox" checked={shadows} onChange={({ target }) => want(target.checked)} />
        Eliminate {vertical}
      </label>
      <AxisChoice {...{ variables, axes }} onChange={choose} />
    </>
  );

  return (
    <Split orientation="vertical" className="grow">
      <SplitPart minSize={160}>
        <Pane label="Plot" aside={controls}>
          {axes ? (
            <Attempted<Plot<SolutionLayer>> pulled={plot} failure="There are too many polyhedra to plot">
              {(shown) => (
                <PlotView
                  plot={shown}
                  label="The solutions"
                  looks={LOOKS}
                  onWindow={setWindow}
                  onPick={(...at) =>
                    onRun(
                      new Map(shown.axes.flatMap((name, axis) => (name === null ? [] : [[name, at[axis]]]))),
                    )
                  }
                />
              )}
            </Attempted>
          ) : (
            <EmptyState title="No integer variable to plot">
              A part that has one can be chosen in the tree.
            </EmptyState>
          )}
        </Pane>
      </SplitPart>
      <SplitHandle label="Resize the plot" />
      <SplitPart minSize={60} defaultSize="22%">
        <Pane
          label="Without quantifiers"
          aside={
            count !== null && (
              <span className="arithmetic-facts">{count === 1 ? "1 polyhedron" : `${count} polyhedra`}</span>
            )
          }
        >
          <Attempted<UnionText> pulled={union} failure="There are too many polyhedra">
            {(text) => (
              <div className="pane-text" tabIndex={0}>
                <UnionLines {...text} />
              </div>
            )}
          </Attempted>
        </Pane>
      </SplitPart>
    </Split>
  );
}
