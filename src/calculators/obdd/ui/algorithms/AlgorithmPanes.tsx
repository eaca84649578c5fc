import { type JSX, useCallback, useMemo } from "react";
import { useStore } from "zustand";
import type { AlgorithmRequest, Demonstration } from "../../types";
import type { CallStep, Recorded, TeachingStep } from "../../../../engine";
import { Playback } from "../../../../app/player/Playback";
import { Player } from "../../../../app/player/Player";
import { PseudoCode } from "../../../../app/player/PseudoCode";
import { Split, SplitHandle, SplitPart } from "../../../../app/shell/Split";
import { isOneOf, isRecord, useShown } from "../../../../app/store/shown";
import { type ObddContext, useAnswer } from "../obddContext";
import { Waiting } from "../Waiting";
import { CallTree } from "./CallTree";
import { namerOf, teachingCaption } from "./captions";
import { PSEUDO_CODE } from "./pseudoCode";
import { ALGORITHMS, type Choices, RequestForm, requestOf } from "./RequestForm";
import { nodeNames } from "./diagrams";
import { CallPictures, CountPicture, EquivalencePicture, ReductionPicture } from "./StepPictures";

function isCall(step: Recorded<TeachingStep>): step is Recorded<CallStep> {
  return step.algorithm !== "reduce" && step.algorithm !== "count" && step.algorithm !== "equivalence";
}

function Demonstrating({ run }: { readonly run: Demonstration }): JSX.Element {
  const playback = useMemo(() => {
    const whole = new Playback<Recorded<TeachingStep>>();
    whole.append(run.steps);
    whole.finish();
    return whole;
  }, [run]);
  const position = useStore(playback.store, (state) => state.position);
  const names = useMemo(() => nodeNames(run), [run]);
  const calls = useMemo(() => run.steps.slice(0, position + 1).filter(isCall), [run, position]);
  const name = namerOf(names);
  const step = run.steps[position];
  return (
    <>
      <Split className="grow">
        <SplitPart defaultSize="31%" minSize="15%" collapsible>
          <div className="fill column">
            <div className="obdd-code">
              <PseudoCode lines={PSEUDO_CODE[step.algorithm]} running={step.line} />
            </div>
            <div className="grow">
              {calls.length > 0 && (
                <CallTree run={run} steps={calls} name={name} onSeek={(to) => playback.seek(to)} />
              )}
            </div>
          </div>
        </SplitPart>
        <SplitHandle label="Resize the pseudo-code" />
        <SplitPart minSize="30%">
          {step.algorithm === "reduce" && <ReductionPicture run={run} step={step} />}
          {step.algorithm === "count" && <CountPicture run={run} step={step} />}
          {step.algorithm === "equivalence" && <EquivalencePicture run={run} step={step} />}
          {isCall(step) && <CallPictures run={run} step={step} names={names} />}
        </SplitPart>
      </Split>
      <Player playback={playback} caption={teachingCaption(step, run, name)} />
    </>
  );
}

export function AlgorithmPanes({ context }: { readonly context: ObddContext }): JSX.Element {
  const [choices, setChoices] = useShown<Choices>(
    "algorithm",
    { algorithm: "reduce" },
    (asked) => isRecord(asked) && isOneOf(ALGORITHMS)(asked.algorithm),
  );
  const { source, order } = context.selection;
  const request = requestOf(choices, context);
  const asked = JSON.stringify(request);
  const { value: run, refusal } = useAnswer<Demonstration>(
    context.ask,
    useCallback(
      (obdd) => obdd.demonstrate(source, order, JSON.parse(asked) as AlgorithmRequest),
      [source, order, asked],
    ),
  );
  return (
    <>
      <RequestForm context={context} choices={choices} request={request} onChange={setChoices} />
      {run ? <Demonstrating run={run} /> : <Waiting refusal={refusal} />}
    </>
  );
}
