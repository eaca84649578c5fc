import { type JSX, useMemo, useState } from "react";
import { useStore } from "zustand";
import type { Challenge, Pair } from "../../../../../engine";
import type { RelatedModels, RelationRequest } from "../../../bisimulation/types";
import { checkingWorker } from "../../../../../app/connection/workers";
import { ListingPane } from "../../../../../app/player/ListingPane";
import type { Playback } from "../../../../../app/player/Playback";
import { Player } from "../../../../../app/player/Player";
import { type RunStarter, useRun } from "../../../../../app/player/useRun";
import { EmptyState } from "../../../../../app/shell/EmptyState";
import { PairTable } from "./PairTable";
import { marksOf, type Step } from "./relationMarks";
import { TwoGraphs } from "./TwoGraphs";

interface RelationPanesProps {
  readonly request: RelationRequest;
  readonly related: RelatedModels;
}

export function RelationPanes(props: RelationPanesProps): JSX.Element {
  const { request } = props;
  const run = useRun(
    useMemo(
      (): RunStarter<Step> => (hear) =>
        checkingWorker.call(({ bisimulation }, listen) => bisimulation.watchRelation(request, listen(hear))),
      [request],
    ),
  );
  if (run?.outcome?.kind === "incomplete")
    return <EmptyState title="The run did not finish">{run.outcome.reason}</EmptyState>;
  return run ? <Stepped {...props} playback={run.playback} /> : <EmptyState title="Comparing…" />;
}

function Stepped({
  request,
  related,
  playback,
}: RelationPanesProps & { readonly playback: Playback<Step> }): JSX.Element {
  const { recording, position } = useStore(playback.store);
  const step = recording.steps.at(position);
  // A click on a state lasts until the next step.
  const [clicked, setClicked] = useState<{ step: Step; chosen: Challenge; around: Pair } | null>(null);
  if (!step) return <EmptyState title="Comparing…" />;
  const click = clicked?.step === step ? clicked : null;
  const around = click?.around ?? ("pair" in step ? step.pair : [0, 0]);
  const seek = (pair: Pair): void => {
    const drop = recording.steps.find((each) => "pair" in each && each.pair.join() === pair.join());
    playback.seek(drop?.index ?? Infinity);
  };
  return (
    <>
      <TwoGraphs
        {...{ request, related }}
        marks={marksOf(related, step, click?.chosen ?? null)}
        onSelect={(side, state) =>
          setClicked({
            step,
            chosen: { side, state },
            around: side === 0 ? [state, around[1]] : [around[0], state],
          })
        }
      >
        <section className="fill relating-side" aria-label="Algorithm">
          <ListingPane step={step}>
            <PairTable {...{ related, step, around }} onSeek={seek} />
          </ListingPane>
        </section>
      </TwoGraphs>
      <Player playback={playback} caption={step.caption} />
    </>
  );
}
