import { Table2 } from "lucide-react";
import { type JSX } from "react";
import type { Drawn } from "../../../engine";
import type { Pulled } from "../../connection/usePulled";
import { revealSpan } from "../../editor/editorLink";
import { Button, IconButton } from "../../shell/Button";
import { EmptyState } from "../../shell/EmptyState";
import { counted, formatCount } from "../../shell/notation";
import { Pane } from "../../shell/Pane";
import { Prose } from "../../shell/Prose";
import { Unanswered } from "../../shell/Working";
import { useShown } from "../../store/shown";
import { AutomatonView, type AutomatonViewProps } from "../../views/automaton/AutomatonView";

const STRENGTHS = {
  terminal: "Reaching an accepting component is enough: reachability decides emptiness",
  weak: "In each component all cycles accept or none does: one fixpoint decides emptiness",
  general: "Some component has both accepting and rejecting cycles",
};

type Props = Pick<AutomatonViewProps, "stateLook" | "edgeLook" | "legend"> & {
  readonly drawn: Pulled<Drawn>;
};

/** The finished automaton with its figures, or what made it too large. */
export function AutomatonPane({ drawn: { value, current, retry }, ...looks }: Props): JSX.Element {
  const [tabular, setTabular] = useShown("table", false);
  if (retry || value?.kind !== "drawn") {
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
          <Unanswered retry={retry} />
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
