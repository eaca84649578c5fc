import { FilePlus } from "lucide-react";
import { type JSX, type ReactNode, useMemo, useState } from "react";
import { useStore } from "zustand";
import type { Minimised } from "../../../bisimulation/types";
import type { TextDocument } from "../../../../../engine";
import { usePulled } from "../../../../../app/connection/usePulled";
import { checkingWorker } from "../../../../../app/connection/workers";
import { ListingPane } from "../../../../../app/player/ListingPane";
import type { Playback } from "../../../../../app/player/Playback";
import { Player } from "../../../../../app/player/Player";
import { type RunStarter, useRun } from "../../../../../app/player/useRun";
import { Button } from "../../../../../app/shell/Button";
import { EmptyState } from "../../../../../app/shell/EmptyState";
import { MathText } from "../../../../../app/shell/MathText";
import { counted } from "../../../../../app/shell/notation";
import { Pane } from "../../../../../app/shell/Pane";
import { Split, SplitHandle, SplitPart } from "../../../../../app/shell/Split";
import { createDocument } from "../../../../../app/store/documents";
import { isTexts, useShown } from "../../../../../app/store/shown";
import { GraphView } from "../../../../../app/views/graph/GraphView";
import { MarkedGraph } from "../../MarkedGraph";
import { MAX_STATES } from "../../useGraph";
import { LabelMenu } from "./Menus";
import { blockName, blocksAfter, graphOfBlocks, marksOf, membersText, splitterAt, type Step } from "./blocks";

interface QuotientPanesProps {
  readonly document: TextDocument;
  /** The first control of the toolbar. */
  readonly modes: ReactNode;
}

export function QuotientPanes({ document: { name, text }, modes }: QuotientPanesProps): JSX.Element {
  const [toggled, setToggled] = useShown<readonly string[]>("quotientLabels", [], isTexts);
  const request = useMemo(() => ({ model: { name, text }, toggled }), [name, text, toggled]);
  const { value, current } = usePulled(
    useMemo(() => () => checkingWorker.call(({ bisimulation }) => bisimulation.minimise(request)), [request]),
  );
  const minimised = current && value && "blocks" in value ? value : null;
  const run = useRun(
    useMemo((): RunStarter<Step> | null => {
      if (!minimised) return null;
      return (hear) =>
        checkingWorker.call(({ bisimulation }, listen) =>
          bisimulation.watchRefinement(request, listen(hear)),
        );
    }, [minimised, request]),
  );
  const refusal =
    current && value && "refusal" in value
      ? value.refusal
      : run?.outcome?.kind === "incomplete" && run.outcome.reason;
  return (
    <>
      <div className="toolbar relating-bar">
        {modes}
        {value && "blocks" in value && (
          <LabelMenu observables={value.observables} toggled={toggled} onChange={setToggled} />
        )}
        {minimised && (
          <Button icon={FilePlus} onClick={() => createDocument(minimised.quotient)}>
            Open the quotient
          </Button>
        )}
      </div>
      {refusal ? (
        <EmptyState title="This model cannot be minimised">{refusal}</EmptyState>
      ) : minimised && run ? (
        <Stepped minimised={minimised} playback={run.playback} />
      ) : (
        <EmptyState title="Minimising…" />
      )}
    </>
  );
}

function Stepped({
  minimised,
  playback,
}: {
  readonly minimised: Minimised;
  readonly playback: Playback<Step>;
}): JSX.Element {
  const { recording, position } = useStore(playback.store);
  const { steps } = recording;
  const step = steps.at(position);
  const changed = steps.findLastIndex(
    ({ line, index }) => index <= position && (line === "start" || line === "split"),
  );
  const blocks = useMemo(() => blocksAfter(steps, changed), [steps, changed]);
  const quotient = useMemo(() => graphOfBlocks(minimised, blocks), [minimised, blocks]);
  // A click on a block lasts until the next step.
  const [clicked, setClicked] = useState<{ step: Step; block: number } | null>(null);
  if (!step) return <EmptyState title="Minimising…" />;
  const chosen = clicked && clicked.step === step ? clicked.block : null;
  const splitter = splitterAt(steps, step);
  const lit = chosen ?? splitter?.splitter;
  const fresh = step.line === "split" && chosen === null ? step.fresh : undefined;
  const isFinal = blocks.length === minimised.blocks;
  return (
    <>
      <Split className="grow">
        <SplitPart id="algorithm" defaultSize="32%" minSize="15%" collapsible>
          <section className="fill relating-side" aria-label="Algorithm">
            <ListingPane step={step}>
              <div className="fill column">
                <ul className="block-list" aria-label="Blocks">
                  {blocks.slice(0, MAX_STATES).map((members, block) => (
                    <li key={block} aria-current={block === (fresh ?? lit) || undefined}>
                      <button type="button" onClick={() => setClicked({ step, block })}>
                        <MathText>{`${blockName(block)}: ${membersText(minimised, members)}`}</MathText>
                      </button>
                    </li>
                  ))}
                </ul>
                {minimised.notes.length > 0 && <small>{minimised.notes.join(" ")}</small>}
              </div>
            </ListingPane>
          </section>
        </SplitPart>
        <SplitHandle label="Resize the algorithm" />
        <SplitPart id="states" defaultSize="40%" minSize="15%">
          <Pane label="States" aside={<small>{counted(minimised.successors.length, "state")}</small>}>
            <MarkedGraph
              graph={minimised.graph}
              marks={marksOf(step, blocks, splitter, chosen)}
              onSelect={(state) =>
                setClicked({ step, block: blocks.findIndex((members) => members.includes(state)) })
              }
            />
          </Pane>
        </SplitPart>
        <SplitHandle label="Resize the quotient" />
        <SplitPart id="quotient" minSize="15%">
          <Pane
            label="Quotient"
            title={isFinal ? "Quotient" : "Blocks so far"}
            aside={<small>{counted(blocks.length, "block")}</small>}
          >
            {blocks.length > MAX_STATES ? (
              <EmptyState title="Too many blocks to draw" />
            ) : (
              <GraphView
                graph={quotient}
                label={`Graph of ${counted(blocks.length, "block")}`}
                nodeLook={(id) => ({ tone: id === fresh ? "added" : id === lit ? "lit" : undefined })}
                onSelect={(block) => setClicked({ step, block })}
              />
            )}
          </Pane>
        </SplitPart>
      </Split>
      <Player playback={playback} caption={step.caption} />
    </>
  );
}
