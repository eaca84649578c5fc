/** The steps of one method of any kind, or of several side by side. */
import { type JSX, type ReactNode, useCallback, useMemo } from "react";
import { useStore } from "zustand";
import type { Frame } from "../../engine";
import { Player } from "../player/Player";
import { type RunStarter, useRun, type WatchedRun } from "../player/useRun";
import { Choice } from "../shell/Choice";
import { EmptyState } from "../shell/EmptyState";
import { TryAgain } from "../shell/Working";
import { useShown } from "../store/shown";
import type { CheckSession } from "./CheckSession";
import type { KindUi, LabContext, StepViews } from "./kindUi";
import { MethodColumn, MethodPanes } from "./MethodPanes";
import { useResumption } from "./useResumption";

const MAX_COMPARED = 3;

interface StepsProps {
  readonly ui: KindUi;
  readonly context: LabContext;
}

export function comparedMethods(ui: KindUi, context: LabContext): readonly string[] {
  return ui.compared?.(context) ?? context.results.methods.slice(0, MAX_COMPARED).map(({ name }) => name);
}

export function MethodsSideBySide(props: StepsProps): JSX.Element {
  return <Recorded {...props} names={comparedMethods(props.ui, props.context)} />;
}

export function MethodSteps(props: StepsProps): JSX.Element {
  const { methods } = props.context.results;
  const [picked, pick] = useShown("method", "");
  const wanted = [picked, props.ui.usualMethod?.(props.context)];
  const name = wanted.find((each) => methods.some((method) => method.name === each)) ?? methods[0].name;
  return (
    <Recorded {...props} names={[name]}>
      <Choice
        label="Method"
        value={name}
        options={methods.map((own) => [own.name, own.title])}
        onChange={pick}
      />
    </Recorded>
  );
}

function useNoViews(): undefined {}

/** `children` are controls at the start of the bar. */
function Recorded({
  ui,
  context,
  names,
  children,
}: StepsProps & { readonly names: readonly string[]; readonly children?: ReactNode }): JSX.Element {
  const { session, results, index } = context;
  const { useStepViews = useNoViews } = ui;
  const views = useStepViews(context);
  const list = names.join(" ");
  const request = useMemo(
    () => ({ document: results.document, index, names: list.split(" ") }),
    [results.document, index, list],
  );
  const run = useRun(
    useCallback<RunStarter<Frame>>(
      (hear) =>
        session.ask((services, listen) =>
          services.session.record(request.index, request.names, listen(hear)),
        ),
      [session, request],
    ),
  );
  useResumption(session, run.retry);
  return (
    <>
      {(children ?? views?.controls) && (
        <div className="settings-bar">
          {children}
          {views?.controls}
        </div>
      )}
      <Frames {...{ session, run, views }} />
    </>
  );
}

function Frames({
  session,
  run: { playback, outcome, retry },
  views,
}: {
  readonly session: CheckSession;
  readonly run: WatchedRun<Frame>;
  readonly views?: StepViews;
}): JSX.Element {
  const { recording, position } = useStore(playback.store);
  const frame = recording.steps.at(position);
  return (
    <>
      {!frame ? (
        <div className="grow">
          {!outcome && <EmptyState title="Working…" />}
          {outcome && (
            <EmptyState title="Nothing was recorded" action={<TryAgain retry={retry && session.resume} />}>
              {outcome.kind === "incomplete" ? outcome.reason : "The run was stopped."}
            </EmptyState>
          )}
        </div>
      ) : frame.columns.length > 1 ? (
        <div className="grow method-columns">
          {frame.columns.map(({ method }, column) => (
            <MethodColumn key={method.name} {...{ session, frame, column, views }} />
          ))}
        </div>
      ) : (
        <MethodPanes {...{ session, frame, views }} />
      )}
      <Player playback={playback} caption={frame?.caption ?? ""} />
    </>
  );
}
