/** The two arrangements of a frame: one method beside its listing, or several side by side. */
import { type JSX, useCallback } from "react";
import type { Frame, Held, MethodStep } from "../../engine";
import { usePulled } from "../connection/usePulled";
import { checkingWorker } from "../connection/workers";
import { ListingPane } from "../player/ListingPane";
import { MathText } from "../shell/MathText";
import { Pane } from "../shell/Pane";
import { Split, SplitHandle, SplitPart } from "../shell/Split";
import type { ShownStep, StepViews } from "./kindUi";
import { verdictKind } from "./VerdictIcon";

interface FrameProps {
  readonly frame: Frame;
  readonly views: StepViews | undefined;
}

type Shown = ShownStep<unknown, MethodStep<Held>>;

function useShownStep({ frame, views }: FrameProps, column: number): { shown: Shown; busy: boolean } {
  const { run, index } = frame;
  const view = views?.view;
  const { value, current } = usePulled(
    useCallback(
      () => checkingWorker.call(({ session }) => session.scene({ run, frame: index, column, view })),
      [run, index, column, view],
    ),
  );
  const own = frame.columns[column];
  const scene = own.step ? value : null;
  return {
    shown: { ...own, scene, isAlone: frame.columns.length === 1 },
    busy: own.step !== null && !current,
  };
}

function Standing({
  shown,
  views,
}: {
  readonly shown: Shown;
  readonly views: StepViews | undefined;
}): JSX.Element {
  const { end } = shown;
  const verdict = end && (end.verdict === "cut" ? "unknown" : verdictKind({ verdict: end.verdict }));
  return (
    <small className="method-standing" data-verdict={verdict ?? undefined}>
      {[end?.label, views?.standing?.(shown)].filter(Boolean).join(" · ")}
    </small>
  );
}

export function MethodColumn(props: FrameProps & { readonly column: number }): JSX.Element {
  const { views } = props;
  const { shown, busy } = useShownStep(props, props.column);
  return (
    <Pane label={shown.method.title} aside={<Standing {...{ shown, views }} />} busy={views && busy}>
      <div className="fill column">
        <div className="grow">{views ? views.picture(shown) : <ListingPane step={shown.step} />}</div>
        <div className="method-words" data-details={views?.details !== undefined}>
          <p className="method-caption" tabIndex={0}>
            <MathText>{shown.caption}</MathText>
          </p>
          {views?.details?.(shown)}
        </div>
      </div>
    </Pane>
  );
}

export function MethodPanes(props: FrameProps): JSX.Element {
  const { views } = props;
  const { shown, busy } = useShownStep(props, 0);
  const code = <ListingPane step={shown.step}>{views?.underCode?.(shown)}</ListingPane>;
  if (!views) return <div className="grow">{code}</div>;
  return (
    <Split orientation="horizontal" className="grow">
      <SplitPart minSize={160} defaultSize="46%">
        {code}
      </SplitPart>
      <SplitHandle label="Resize the picture" />
      <SplitPart minSize={200}>
        <Pane label={views.label} aside={<Standing {...{ shown, views }} />} busy={busy}>
          <div className="fill column">
            <div className="grow">{views.picture(shown)}</div>
            {views.details?.(shown)}
          </div>
        </Pane>
      </SplitPart>
    </Split>
  );
}
