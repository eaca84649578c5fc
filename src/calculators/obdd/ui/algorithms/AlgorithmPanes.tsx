import { type JSX, useCallback, useMemo } from "react";
import { Stepper, useStep, wholeRun } from "../../../../app/calculator/Stepper";
import type { AlgorithmRequest, Demonstration } from "../../types";
import type { CallStep, Recorded, TeachingStep } from "../../../../engine";
import { isOneOf, isRecord, useShown } from "../../../../app/store/shown";
import { type ObddContext, useAnswer } from "../obddContext";
import { Waiting } from "../Waiting";
import { CallTree } from "./CallTree";
import { ALGORITHMS, type Choices, RequestForm, requestOf } from "./RequestForm";
import { CallPictures, CountPicture, EquivalencePicture, ReductionPicture } from "./StepPictures";

function isCall(step: Recorded<TeachingStep>): step is Recorded<CallStep> {
  return "text" in step;
}

function Demonstrating({ run }: { readonly run: Demonstration }): JSX.Element {
  const watched = useMemo(() => wholeRun(run.steps, run.outcome), [run]);
  const step = useStep(watched) ?? run.steps[0];
  const calls = useMemo(() => run.steps.slice(0, step.index + 1).filter(isCall), [run, step]);
  const tree = calls.length > 0 && (
    <CallTree run={run} steps={calls} onSeek={(to) => watched.playback.seek(to)} />
  );
  return (
    <Stepper run={watched} listingSize="31%" detail={tree}>
      {step.algorithm === "obdd-reduce" && <ReductionPicture run={run} step={step} />}
      {step.algorithm === "obdd-count" && <CountPicture run={run} step={step} />}
      {step.algorithm === "obdd-equivalence" && <EquivalencePicture run={run} step={step} />}
      {isCall(step) && <CallPictures run={run} step={step} />}
    </Stepper>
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
  const { value: run, ...answer } = useAnswer<Demonstration>(
    context.ask,
    useCallback(
      (obdd) => obdd.demonstrate(source, order, JSON.parse(asked) as AlgorithmRequest),
      [source, order, asked],
    ),
  );
  return (
    <>
      <RequestForm context={context} choices={choices} request={request} onChange={setChoices} />
      {run ? <Demonstrating run={run} /> : <Waiting {...answer} />}
    </>
  );
}
