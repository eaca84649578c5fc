import type { JSX } from "react";
import type { MarkingTask } from "../marking";
import { Button } from "../../app/shell/Button";
import { Pane } from "../../app/shell/Pane";
import { type StateMark, StateGraphView } from "../../app/views/graph/StateGraphView";
import type { AnswerProps } from "./answerView";
import { Chips, toggled } from "./Chips";

/** A set of states, marked on the graph or by name. */
export function Marking({ task, answer, judgement, onAnswer }: AnswerProps<MarkingTask>): JSX.Element {
  const { graph, names, label, given } = task;
  const written = answer.split(/[{}, ]+/);
  const chosen = names.filter((name) => written.includes(name));
  const mark = (states: readonly string[]): void => onAnswer(`{${states.join(", ")}}`);
  const marks: StateMark[] = [];
  if (given) marks.push({ states: given.states, badge: "•", text: `in ${given.label}` });
  if (judgement?.state !== undefined)
    marks.push({ states: [judgement.state], badge: "✗", text: "the mistake", tone: "fails" });
  return (
    <>
      <div className="toolbar">
        <Chips
          label="Marked states"
          options={names.toSorted((a, b) => a.localeCompare(b, "en", { numeric: true }))}
          chosen={chosen}
          onToggle={(name) => mark(toggled(chosen, name))}
        />
        {given && (
          <Button onClick={() => mark(given.states.map((state) => names[state]))}>Copy {given.label}</Button>
        )}
        <Button onClick={() => mark([])}>No state</Button>
      </div>
      <div className="grow">
        <Pane label="States" title="Click the states to mark them">
          <StateGraphView
            graph={graph}
            lit={new Set(chosen.map((name) => names.indexOf(name)))}
            litLabel={label}
            marks={marks}
            path={judgement?.path}
            onSelect={(state) => mark(toggled(chosen, names[state]))}
          />
        </Pane>
      </div>
    </>
  );
}
