/** The two arrangements of a frame: one method beside its listing, or several side by side. */
import { type JSX, useCallback } from "react";
import type { Frame, Held, MethodStep } from "../../engine";
import { checkingWorker } from "../connection/workers";
import { ListingPane } from "../player/ListingPane";
import { MathText } from "../shell/MathText";
import { Pane } from "../shell/Pane";
import { Split, SplitHandle, SplitPart } from "../shell/Split";
import { Unanswered } from "../shell/Working";
import type { CheckSession } from "./CheckSession";
import type { ShownStep, StepViews } from "./kindUi";
import { useScene } from "./useResumption";
import { verdictKind } from "./VerdictIcon";

interface FrameProps {
  readonly session: CheckSession;
  readonly frame: Frame;
  readonly views: StepViews | undefined;
}

type Shown = ShownStep<unknown, MethodStep<Held>>;

function useShownStep(
  { session, frame, views }: FrameProps,
  column: number,
): { shown: Shown; busy: boolean; unanswered: JSX.Element | undefined } {
  const { run, index } = frame;
  const view = views?.view;
  const { value, current, failure, retry } = useScene(
    session,
    useCallback(
      () => checkingWorker.call((services) => services.session.scene({ run, frame: index, column, view })),
      [run, index, column, view],
    ),
  );
  const own = frame.columns[column];
  const scene = own.step ? value : null;
  return {
    shown: { ...own, scene, isAlone: frame.columns.length === 1 },
    busy: own.step !== null && !current && !failure,
    unanswered: failure && (
      <Unanswered failure={failure} retry={failure.kind === "stopped" ? session.resume : retry} />
    ),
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
  const { shown, busy, unanswered } = useShownStep(props, props.column);
  return (
    <Pane label={shown.method.title} aside={<Standing {...{ shown, views }} />} busy={views && busy}>
      <div className="fill column">
        <div className="grow">
          {views ? (unanswered ?? views.picture(shown)) : <ListingPane step={shown.step} />}
        </div>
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
  const { shown, busy, unanswered } = useShownStep(props, 0);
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
            <div className="grow">{unanswered ?? views.picture(shown)}</div>
            {views.details?.(shown)}
          </div>
        </Pane>
      </SplitPart>
    </Split>
  );
}
