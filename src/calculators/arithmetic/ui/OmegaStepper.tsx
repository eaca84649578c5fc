import { type JSX, useCallback, useMemo } from "react";
import { Stepper, useStep } from "../../../app/calculator/Stepper";
import { useQuestion } from "../../../app/calculator/useQuestion";
import type { WatchedRun } from "../../../app/player/useRun";
import type { Recorded } from "../../../engine";
import type { ShadowLayer, ShadowPicture, ShadowStep } from "../lab/labTypes";
import { checkingWorker } from "../../../app/connection/workers";
import { EmptyState } from "../../../app/shell/EmptyState";
import { Pane } from "../../../app/shell/Pane";
import { isTexts, useShown } from "../../../app/store/shown";
import { type LayerLook, PlotView } from "../../../app/views/plot/PlotView";
import { Attempted } from "./Attempted";
import { axesAmong, AxisChoice } from "./AxisChoice";
import { SHADOW_LOOKS } from "./PlotPanes";
import { UnionLines } from "./UnionLines";
import { useWindow } from "./useWindow";

const NO_VARIABLES: readonly string[] = [];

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
export function OmegaStepper({ run }: { readonly run: WatchedRun<Recorded<ShadowStep>> }): JSX.Element {
  const step = useStep(run);
  const variables = step?.variables ?? NO_VARIABLES;
  const [chosen, choose] = useShown<readonly string[]>("axes", [], isTexts);
  const axes = useMemo(() => axesAmong(variables, chosen), [variables, chosen]);
  const [window, setWindow] = useWindow(`${step?.sets.whole?.handle} ${axes?.join()}`);
  const pulled = useQuestion(
    useCallback(async () => {
      if (!step) return null;
      const picture = await checkingWorker.call(({ arithmetic }) => arithmetic.shadows(step, axes, window));
      return (
        picture && {
          ...picture,
          looks: looksOf(step, picture.kind === "done" && !picture.plot?.layers.whole?.flat),
        }
      );
    }, [step, axes, window]),
  );
  const picture = pulled.value?.kind === "done" ? pulled.value : null;
  const constraints = (
    <section className="fill arithmetic-sets" aria-label="Constraints" tabIndex={0}>
      <dl>
        {picture?.looks.map(({ name, label }) => {
          const text = picture.texts[name];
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
  );
  return (
    <Stepper run={run} listingSize="38%" detail={constraints}>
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
    </Stepper>
  );
}
