import { Table2 } from "lucide-react";
import { type JSX } from "react";
import type { Drawn } from "../labTypes";
import type { Pulled } from "../../../app/connection/usePulled";
import { revealSpan } from "../../../app/editor/editorLink";
import { Button, IconButton } from "../../../app/shell/Button";
import { EmptyState } from "../../../app/shell/EmptyState";
import { counted, formatCount } from "../../../app/shell/notation";
import { Pane } from "../../../app/shell/Pane";
import { Prose } from "../../../app/shell/Prose";
import { Unanswered } from "../../../app/shell/Working";
import { useShown } from "../../../app/store/shown";
import { AutomatonView, type AutomatonViewProps } from "../../../app/views/automaton/AutomatonView";

const STRENGTHS = {
  terminal: "Reaching an accepting component is enough: reachability decides emptiness",
  weak: "In each component all cycles accept or none does: one fixpoint decides emptiness",
  general: "Some component has both accepting and rejecting cycles",
};

type Props = Pick<AutomatonViewProps, "stateLook" | "edgeLook" | "legend"> & {
  readonly drawn: Pulled<Drawn>;
};

/** The finished automaton with its figures, or what made it too large. */
export function AutomatonPane({ drawn: { value, current, failure, retry }, ...looks }: Props): JSX.Element {
  const [tabular, setTabular] = useShown("table", false);
  if (failure || value?.kind !== "drawn") {
    return (
      <Pane label="Automaton">
        {value?.kind === "over-budget" && current ? (
          <EmptyState
            title="The automaton is too large"
            action={<Button onClick={() => revealSpan(value.diagnostic.span)}>Show it in the text</Button>}
          >
            <Prose>{value.diagnostic.message}</Prose>
          </EmptyState>
        ) : (
          <Unanswered {...{ failure, retry }} />
        )}
      </Pane>
    );
  }
  const { picture, strength, deterministic } = value;
  const { states, edgeCount, letteredEdges, marks, stateBased } = picture;
  const figures = (
    <>
      <small className="automata-figures clipped" role="status">
        {current ? (
          <>
            {counted(states.length, "state")} ·{" "}
            <span title="An edge with a guard stands for one edge for each letter that fits it">
              {counted(edgeCount, "edge")}
              {letteredEdges && ` (${formatCount(letteredEdges)} by letter)`}
            </span>{" "}
            · <span title={STRENGTHS[strength]}>{strength}</span>
            {deterministic && " · deterministic"}
          </>
        ) : (
          "Translating…"
        )}
      </small>
      <IconButton
        icon={Table2}
        label="List the edges"
        aria-pressed={tabular}
        onClick={() => setTabular(!tabular)}
      />
    </>
  );
  return (
    <Pane
      label="Automaton"
      title={stateBased && marks.length === 1 ? "Büchi automaton" : "Generalised Büchi automaton"}
      aside={figures}
    >
      <AutomatonView {...{ picture, tabular }} {...(current && looks)} />
    </Pane>
  );
}
