import type { JSX } from "react";
import type { NumberFigure } from "../lab/labTypes";
import { EmptyState } from "../../../app/shell/EmptyState";
import { counted } from "../../../app/shell/notation";
import { AutomatonView, type AutomatonViewProps } from "../../../app/views/automaton/AutomatonView";

export type FigureLooks = Pick<AutomatonViewProps, "stateLook" | "edgeLook" | "legend">;

/** How to read an automaton's letters, and its size. */
export function FigureFacts({
  figure: { tracks, stateCount },
}: {
  readonly figure: NumberFigure;
}): JSX.Element {
  return (
    <span
      className="arithmetic-facts clipped"
      title="A letter has one digit of each of these. * is either digit."
    >
      {tracks.length > 0 && (
        <>
          digits of <code>{tracks.join(" ")}</code> ·{" "}
        </>
      )}
      {counted(stateCount, "state")}
    </span>
  );
}

export function FigureView({
  figure,
  label,
  ...looks
}: FigureLooks & { readonly figure: NumberFigure; readonly label: string }): JSX.Element {
  return figure.picture ? (
    <AutomatonView
      brief
      picture={figure.picture}
      label={label}
      {...looks}
      legend={[
        ...(looks.legend ?? []),
        figure.bareSink !== null && { sign: "node", text: `other letters go to ${figure.bareSink}` },
      ]}
    />
  ) : (
    <EmptyState title="Too large to draw">
      It has {counted(figure.stateCount, "state")} and reads {counted(figure.tracks.length, "variable")}. A
      smaller part can be chosen in the tree.
    </EmptyState>
  );
}
