import { useVirtualizer } from "@tanstack/react-virtual";
import { type CSSProperties, type JSX, useEffect, useMemo, useRef } from "react";
import { useStore } from "zustand";
import type { Span } from "../../../engine";
import type { Playback } from "../../player/Playback";
import { MathText } from "../../shell/MathText";
import { counted, formatCount } from "../../shell/notation";
import { equation, iterateName } from "./captions";
import type { ModelStep } from "./modelState";
import { type OutlineRow, OutlineRows } from "./outlineRows";
import { VerdictIcon } from "./VerdictIcon";

interface OutlineProps {
  readonly playback: Playback<ModelStep>;
  /** Hears of the subformula under the pointer. */
  readonly onPoint: (span: Span | null) => void;
}

/** A run at a glance: subformulas, fixpoints and iterates in the order they were computed. Each leads to its step. */
export function Outline({ playback, onPoint }: OutlineProps): JSX.Element {
  const { recording, position } = useStore(playback.store);
  const outline = useMemo(() => new OutlineRows(recording.steps), [recording]);
  outline.catchUp();
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: outline.rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => 44,
    overscan: 8,
    scrollPaddingStart: 96,
    scrollPaddingEnd: 48,
    useFlushSync: false,
  });
  const currentRow = outline.rowOf.at(position);
  useEffect(() => {
    if (currentRow !== undefined) list.scrollToIndex(currentRow);
  }, [list, currentRow]);

  return (
    <div className="outline" ref={scroller}>
      <div style={{ height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ index, start }) => (
          <div
            key={index}
            className="outline-row"
            data-index={index}
            ref={list.measureElement}
            style={{ top: start }}
          >
            <Row row={outline.rows[index]} {...{ position, playback, onPoint }} />
          </div>
        ))}
      </div>
    </div>
  );
}

function Row({
  row,
  position,
  playback,
  onPoint,
}: OutlineProps & { readonly row: OutlineRow; readonly position: number }): JSX.Element {
  const leadTo = ({ index }: ModelStep): JSX.IntrinsicElements["button"] => ({
    type: "button",
    "aria-current": index === position ? "step" : undefined,
    onClick: () => playback.seek(index),
  });
  const indent = ({ depth }: ModelStep): CSSProperties => ({ marginLeft: `calc(${depth} * var(--space-3))` });
  switch (row.kind) {
    case "heading":
      return (
        <div className="outline-heading" style={indent(row.step)}>
          <strong>
            <MathText>{row.step.caption.title}</MathText>
          </strong>
          <MathText>{equation(row.step)}</MathText>
        </div>
      );
    case "iterates":
      return (
        <div className="outline-iterates" style={indent(row.steps[0])}>
          {row.steps.map((step) => (
            <button
              key={step.index}
              {...leadTo(step)}
              data-ahead={step.index > position}
              title={`${iterateName(step)}: ${counted(step.sets.current.count, "state")}`}
            >
              <MathText>{iterateName(step)}</MathText>
              <small>
                <MathText>{formatCount(step.sets.current.count, 7)}</MathText>
              </small>
            </button>
          ))}
        </div>
      );
    case "formula": {
      const { step } = row;
      if (step.line === "verdict") {
        return (
          <button className="outline-formula" {...leadTo(step)}>
            <strong>The property {step.holds ? "holds" : "fails"}</strong>
            <VerdictIcon kind={step.holds ? "holds" : "fails"} />
          </button>
        );
      }
      return (
        <button
          className="outline-formula"
          {...leadTo(step)}
          title={step.text}
          onPointerEnter={() => onPoint(step.span ?? null)}
          onPointerLeave={() => onPoint(null)}
        >
          <MathText>{step.text}</MathText>
          <small>
            <MathText>{formatCount(step.sets.current.count, 7)}</MathText>
          </small>
        </button>
      );
    }
  }
}
