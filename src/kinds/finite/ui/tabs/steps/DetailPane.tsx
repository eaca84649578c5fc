import { ArrowLeft } from "lucide-react";
import { type JSX, useMemo } from "react";
import { useStore } from "zustand";
import type { ImageCost, RelationForm } from "../../../stepper/stepperTypes";
import type { SetSummary } from "../../../../../engine";
import type { Playback } from "../../../../../app/player/Playback";
import type { Recording } from "../../../../../app/player/Recording";
import type { WatchedRun } from "../../../../../app/player/useRun";
import { Button } from "../../../../../app/shell/Button";
import { MathText } from "../../../../../app/shell/MathText";
import { formatCount } from "../../../../../app/shell/notation";
import { Pane } from "../../../../../app/shell/Pane";
import type { ModelStep } from "../../modelState";
import { type Detail, type ImageDetail, type RecordedDetail, titleOf } from "./details";
import { type Question, useAnswer } from "./pulls";
import { Rounds } from "./Rounds";
import { type Call, indexOf } from "./runIndex";

const FORMS: Readonly<Record<RelationForm, string>> = {
  monolithic: "One OBDD for the whole relation",
  conjunctive: "One part for each assignment or constraint, conjoined in turn",
  disjunctive: "One image for each process or alternative, united at the end",
  automatic: "What checks use: the model's own shape, with small parts merged",
};
const MAX_MILESTONES = 60;

const knownCosts = new WeakMap<SetSummary, ImageCost[]>();

/** The same image with each form of the relation. Choosing one steps it. */
function RelationForms(props: {
  detail: ImageDetail;
  ready: boolean;
  onOpen: (detail: Detail) => void;
}): JSX.Element {
  const { detail, ready, onOpen } = props;
  const { set, direction } = detail;
  // The worker runs only its newest task, so the comparison waits until the steps are there.
  const question = useMemo<Question<ImageCost[]>>(() => {
    if (!ready) return null;
    return async (stepper) => {
      const costs = knownCosts.get(set) ?? (await stepper.compareImages({ direction, set: set.handle }));
      if (costs) knownCosts.set(set, costs);
      return costs;
    };
  }, [ready, set, direction]);
  const { value: costs } = useAnswer(question);
  return (
    <>
      <table className="figure-table" aria-label="Forms of the relation">
        <thead>
          <tr>
            <th scope="col">relation</th>
            <th scope="col">parts</th>
            <th scope="col">nodes</th>
            <th scope="col">peak</th>
          </tr>
        </thead>
        <tbody>
          {(Object.keys(FORMS) as RelationForm[]).map((form) => {
            const nodes = costs?.find((cost) => cost.form === form)?.nodes;
            return (
              <tr key={form} data-chosen={form === detail.form}>
                <th scope="row">
                  <button
                    type="button"
                    title={FORMS[form]}
                    aria-pressed={form === detail.form}
                    onClick={() => onOpen({ ...detail, form })}
                  >
                    {form}
                  </button>
                </th>
                {nodes ? (
                  [nodes.parts, nodes.relation, nodes.product].map((figure, at) => (
                    <td key={at}>{formatCount(figure)}</td>
                  ))
                ) : (
                  <td colSpan={3}>{nodes === null ? "too large" : "…"}</td>
                )}
              </tr>
            );
          })}
        </tbody>
      </table>
      <p className="tree-note detail-note">
        {FORMS[detail.form]}. The peak is the largest product P on the way to this image.
      </p>
    </>
  );
}

function milestoneOf(step: RecordedDetail): string | null {
  if (step.algorithm !== "lasso" || !("loopStart" in step)) return null;
  if (step.line === "met" || step.line === "walk") return `Meet ${step.constraint}`;
  const texts = {
    anchor: "Pick an anchor",
    stuck: "No way back",
    loop: "Close the loop",
    lasso: "Add the stem",
  };
  return texts[step.line];
}

function Milestones({ playback }: { playback: Playback<RecordedDetail> }): JSX.Element {
  const { recording, position, length } = useStore(playback.store);
  const milestones = useMemo(() => recording.steps.slice(0, length).filter(milestoneOf), [recording, length]);
  const next = milestones.findIndex(({ index }) => index >= position);
  const first = Math.max(0, next - MAX_MILESTONES / 2);
  return (
    <ol className="formula-tree" aria-label="Stages">
      {milestones.slice(first, first + MAX_MILESTONES).map((step) => (
        <li key={step.index}>
          <button
            type="button"
            className="tree-row"
            aria-current={step === milestones[next] ? "step" : undefined}
            onClick={() => playback.seek(step.index)}
          >
            <MathText>{milestoneOf(step) ?? ""}</MathText>
          </button>
        </li>
      ))}
    </ol>
  );
}

/** The fixpoint that is iterated from the other end, once it has begun. */
export function oppositeCall(detail: Detail | null, recording?: Recording<RecordedDetail>): Call | undefined {
  return detail?.kind === "opposite" ? indexOf(recording as Recording<ModelStep>).outermost.at(0) : undefined;
}

interface DetailPaneProps {
  readonly detail: Detail;
  readonly run: WatchedRun<RecordedDetail>;
  readonly onOpen: (detail: Detail | null) => void;
}

/** Stands in for the formula's tree while a detail is stepped. */
export function DetailPane({ detail, run: { playback, outcome }, onOpen }: DetailPaneProps): JSX.Element {
  const { recording, position } = useStore(playback.store);
  const call = oppositeCall(detail, recording);
  const back = (
    <Button icon={ArrowLeft} title="Back to the formula (Shift+↑)" onClick={() => onOpen(null)}>
      Back
    </Button>
  );
  return (
    <Pane label="Detail" title={<MathText>{titleOf(detail)}</MathText>} aside={back}>
      {detail.kind === "image" && <RelationForms detail={detail} ready={outcome !== null} onOpen={onOpen} />}
      {detail.kind === "lasso" && <Milestones playback={playback} />}
      {detail.kind === "opposite" && call && (
        <div className="formula-tree">
          <Rounds call={call} position={position} onSeek={(to) => playback.seek(to)} />
        </div>
      )}
    </Pane>
  );
}
