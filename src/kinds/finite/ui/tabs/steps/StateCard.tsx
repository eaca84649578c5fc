import { X } from "lucide-react";
import { type JSX, useMemo } from "react";
import { useStore } from "zustand";
import type { NamedState } from "../../../stepper/stepperTypes";
import { IconButton } from "../../../../../app/shell/Button";
import { MathText } from "../../../../../app/shell/MathText";
import { formatCount } from "../../../../../app/shell/notation";
import { Pane } from "../../../../../app/shell/Pane";
import { type Detail, lassoOf } from "./details";
import { type Story, storyOf } from "./fates";
import { type Outline, type Question, useAnswer } from "./pulls";
import { indexOf, isIterate } from "./runIndex";

interface StateCardProps {
  readonly state: NamedState;
  readonly outline: Outline;
  readonly onOpen: (detail: Detail) => void;
  readonly onExplore: () => void;
  readonly onClose: () => void;
}

/** When and why the chosen state comes or goes in the present fixpoint. */
export function StateCard({ state, outline, onOpen, onExplore, onClose }: StateCardProps): JSX.Element {
  const { playback, byOrder } = outline;
  const { recording, position, streaming } = useStore(playback.store);
  const index = indexOf(recording);
  const present = recording.steps[position];
  const call = index.callOf(present);
  // All the iterates of one fixpoint tell the same story.
  const step =
    call && isIterate(present) && call.algorithm !== "bounded" && !streaming ? call.start : present;
  const question = useMemo<Question<Story>>(
    () => (stepper) =>
      storyOf(stepper, state, step, index, byOrder.get(index.subformulas.findIndex((each) => each === step))),
    [state, step, index, byOrder],
  );
  const { value: story } = useAnswer(question);
  const event = story?.event;
  const lasso = call && story && !event && lassoOf(call, state.bits);
  return (
    <Pane
      label="Chosen state"
      title={<MathText>{`State ${state.name}`}</MathText>}
      aside={<IconButton icon={X} label="Close the state" onClick={onClose} />}
    >
      <div className="state-card">
        <p role="status">
          <MathText>{story?.sentence ?? ""}</MathText>
        </p>
        <p>
          {event && event.position !== position && (
            <button type="button" className="tree-link" onClick={() => playback.seek(event.position)}>
              Go to round {formatCount(event.round)}
            </button>
          )}
          {lasso && (
            <button type="button" className="tree-link" onClick={() => onOpen(lasso)}>
              Lasso from here
            </button>
          )}
          <button type="button" className="tree-link" onClick={onExplore}>
            Explore from here
          </button>
        </p>
        <ul aria-label="Values">
          {Object.entries(state.values).map(([name, value]) => (
            <li key={name}>
              {name} = {value}
            </li>
          ))}
        </ul>
      </div>
    </Pane>
  );
}
