import { type JSX, type ReactNode, useCallback, useMemo, useState } from "react";
import { useStore } from "zustand";
import type {
  CounterMethod,
  CounterSubject,
  CounterView,
  PlotWindow,
  RecordedFrame,
  SystemOutline,
} from "../../../engine";
import { checkingWorker } from "../../connection/workers";
import { Player } from "../../player/Player";
import { type RunStarter, useRun, type WatchedRun } from "../../player/useRun";
import { EmptyState } from "../../shell/EmptyState";
import { isIndex, isTexts, useShown } from "../../store/shown";
import { captionOf, END_LABELS } from "./captions";
import { MethodColumn, MethodPanes } from "./Columns";
import { nodeLines } from "./ControlGraphView";

interface StepPanesProps {
  readonly subject: CounterSubject;
  /** Memoise it. Several are shown side by side. */
  readonly methods: readonly CounterMethod[];
  readonly outline: SystemOutline | null;
  /** Controls at the start of the bar. */
  readonly children?: ReactNode;
}

export function Choice({
  label,
  value,
  options,
  onChange,
}: {
  readonly label: string;
  readonly value: string;
  readonly options: readonly (readonly [value: string, text: string])[];
  readonly onChange: (value: string) => void;
}): JSX.Element {
  return (
    <label className="counters-choice">
      {label}
      <select
        className="field"
        aria-label={label}
        value={value}
        onChange={({ target }) => onChange(target.value)}
      >
        {options.map(([own, text]) => (
          <option key={own} value={own}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

export function StepPanes(props: StepPanesProps): JSX.Element | null {
  const { subject, methods } = props;
  const run = useRun(
    useCallback<RunStarter<RecordedFrame>>(
      (hear) =>
        checkingWorker.call(({ counters }, listen) =>
          counters.record(
            subject,
            methods.map(({ name }) => name),
            listen(hear),
          ),
        ),
      [subject, methods],
    ),
  );
  return run && <Stepping {...props} run={run} />;
}

function Stepping({
  methods,
  outline,
  children,
  run,
}: StepPanesProps & { readonly run: WatchedRun<RecordedFrame> }): JSX.Element {
  const { playback, outcome } = run;
  const { recording, position } = useStore(playback.store);
  const frame = recording.steps.at(position);
  const counters = outline?.counters ?? [];
  const [wanted, setAxes] = useShown<readonly string[]>("axes", [], isTexts);
  const across = [wanted[0], ...counters].find((name) => counters.includes(name));
  const up = [wanted[1], ...counters].find((name) => counters.includes(name) && name !== across);
  const control = outline?.graph ?? null;
  const [node, onFocus] = useShown<number | null>("control", null, isIndex);
  const focus = node !== null && node < (control?.nodes.length ?? 0) ? node : null;
  const [moved, setMoved] = useState<{ readonly of: string; readonly window: PlotWindow | null } | null>(
    null,
  );
  const window = moved?.of === `${across} ${up}` ? moved.window : null;
  const onWindow = (next: PlotWindow | null): void => setMoved({ of: `${across} ${up}`, window: next });
  const view = useMemo(
    (): CounterView => ({ axes: across === undefined ? null : [across, up ?? null], window, focus }),
    [across, up, window, focus],
  );

  const names = counters.map((name) => [name, name] as const);
  const standings = frame?.columns.map(
    ({ end, round }, at) => `${methods[at].title}: ${end ? END_LABELS[end.kind] : `round ${round}`}.`,
  );
  const caption = !frame
    ? ""
    : methods.length > 1
      ? (standings ?? []).join(" ")
      : captionOf(frame.columns[0], methods[0]);
  return (
    <>
      <div className="settings-bar">
        {children}
        {across && (
          <Choice
            label="Across"
            value={across}
            options={names}
            onChange={(name) => setAxes([name, name === up ? across : (up ?? "")])}
          />
        )}
        {across && up && (
          <Choice
            label="Up"
            value={up}
            options={names}
            onChange={(name) => setAxes([name === across ? up : across, name])}
          />
        )}
        {control && control.nodes.length > 1 && (
          <Choice
            label="Control state"
            value={String(focus ?? "")}
            options={[
              ["", "all"],
              ...control.nodes.map((_, id) => [String(id), nodeLines(control, id).join(", ")] as const),
            ]}
            onChange={(id) => onFocus(id === "" ? null : Number(id))}
          />
        )}
      </div>
      {!frame ? (
        <div className="grow">
          {!outcome && <EmptyState title="Working…" />}
          {outcome && (
            <EmptyState title="Nothing was recorded">
              {outcome.kind === "incomplete" ? outcome.reason : "The run was stopped."}
            </EmptyState>
          )}
        </div>
      ) : methods.length > 1 ? (
        <div className="grow counters-columns">
          {methods.map((method, column) => (
            <MethodColumn key={method.name} {...{ frame, column, method, view, onWindow }} />
          ))}
        </div>
      ) : (
        <MethodPanes {...{ frame, view, onWindow, control, onFocus }} method={methods[0]} />
      )}
      <Player playback={playback} caption={caption} />
    </>
  );
}
