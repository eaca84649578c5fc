import { type JSX, type ReactNode, useCallback, useMemo } from "react";
import type { ShadowLayer, ShadowPicture, ShadowStep } from "../lab/labTypes";
import { usePulled } from "../../../app/connection/usePulled";
import { checkingWorker } from "../../../app/connection/workers";
import { EmptyState } from "../../../app/shell/EmptyState";
import { Pane } from "../../../app/shell/Pane";
import { Split, SplitHandle, SplitPart } from "../../../app/shell/Split";
import { isTexts, useShown } from "../../../app/store/shown";
import { type LayerLook, PlotView } from "../../../app/views/plot/PlotView";
import { Attempted } from "./Attempted";
import { axesAmong, AxisChoice } from "./AxisChoice";
import { SHADOW_LOOKS } from "./PlotPanes";
import { UnionLines } from "./UnionLines";
import { useWindow } from "./useWindow";

function looksOf({ line }: ShadowStep, isWholeDrawn: boolean): LayerLook<ShadowLayer>[] {
  return [
    { name: "whole", label: "polyhedron", tone: "lit", mark: "dot" },
    ...SHADOW_LOOKS,
    { name: "source", label: "at hand", tone: isWholeDrawn ? "fails" : "lit", mark: "ring" },
    {
      name: "result",
      label: line === "splinter" || line === "case" ? line : "becomes",
      tone: "fails",
      mark: "square",
      band: true,
    },
    { name: "kept", label: "result", tone: "holds", mark: "dot" },
  ];
}

/** A polyhedron over the variable that goes and one that stays, with its shadows underneath. */
export function OmegaStepper({
  step,
  code,
}: {
  readonly step: ShadowStep;
  readonly code: ReactNode;
}): JSX.Element {
  const { variables } = step;
  const [chosen, choose] = useShown<readonly string[]>("axes", [], isTexts);
  const axes = useMemo(() => axesAmong(variables, chosen), [variables, chosen]);
  const [window, setWindow] = useWindow(`${step.sets.whole?.handle} ${axes?.join()}`);
  const pulled = usePulled(
    useCallback(async () => {
      const snapshot = await checkingWorker.call(({ arithmetic }) => arithmetic.shadows(step, axes, window));
      return (
        snapshot && {
          ...snapshot,
          looks: looksOf(step, snapshot.kind === "done" && !snapshot.plot?.layers.whole?.flat),
        }
      );
    }, [step, axes, window]),
  );
  const snapshot = pulled.value?.kind === "done" ? pulled.value : null;
  return (
    <Split orientation="horizontal" className="grow">
      <SplitPart minSize={160} defaultSize="38%">
        <div className="fill column arithmetic-sources">
          <div className="pane-code">{code}</div>
          <section className="grow arithmetic-sets" aria-label="Constraints" tabIndex={0}>
            <dl>
              {snapshot?.looks.map(({ name, label }) => {
                const text = snapshot.texts[name];
                return (
                  text && (
                    <div key={name}>
                      <dt>{label}</dt>
                      <dd>
                        <UnionLines {...text} />
                      </dd>
                    </div>
                  )
                );
              })}
            </dl>
          </section>
        </div>
      </SplitPart>
      <SplitHandle label="Resize the pseudo-code" />
      <SplitPart minSize={200}>
        <Pane label="Shadows" aside={axes && <AxisChoice {...{ variables, axes }} onChange={choose} />}>
          <Attempted<ShadowPicture & { looks: LayerLook<ShadowLayer>[] }>
            pulled={pulled}
            failure="There are too many polyhedra to plot"
          >
            {({ plot, looks }) =>
              plot ? (
                <PlotView {...{ plot, looks }} label="The polyhedron and its shadows" onWindow={setWindow} />
              ) : (
                <EmptyState title="No integer variable is left to plot" />
              )
            }
          </Attempted>
        </Pane>
      </SplitPart>
    </Split>
  );
}
