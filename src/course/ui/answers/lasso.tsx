import { CopyPlus, Repeat, Trash2, Undo2 } from "lucide-react";
import { type JSX, useState } from "react";
import type { NamedWord } from "../../../calculators/automata/language/ltl/read";
import type { LassoTask } from "../../questions/lasso";
import { doubled, toggled, without, wordText } from "../../../calculators/automata/ui/wordText";
import { Button } from "../../../app/shell/Button";
import { Pane } from "../../../app/shell/Pane";
import { StateGraphView } from "../../../app/views/graph/StateGraphView";
import { TimelineView } from "../../../app/views/timeline/TimelineView";
import { AnswerField } from "../AnswerField";
import type { AnswerProps, AnswerView } from "../answerView";
import { TruthPane } from "../TruthPane";
import type { StateGraph } from "../../../engine/runtime/stateGraph";

const NO_STATES = new Set<number>();

/** As much of a typed lasso as can be drawn. Whether it is well written is for the engine to say. */
function sketch<Item>(
  tokens: readonly string[],
  itemOf: (token: string) => Item | null,
): { items: Item[]; loop: number } {
  const items: Item[] = [];
  let loop = -1;
  for (const token of tokens) {
    const item = token === "loop" ? null : itemOf(token);
    if (token === "loop") loop = items.length;
    if (item !== null) items.push(item);
  }
  return { items, loop: loop < items.length ? loop : -1 };
}

function RunStage(props: AnswerProps<{ graph: StateGraph; names: readonly string[] }>): JSX.Element {
  const { task, answer, judgement, onAnswer } = props;
  const { graph, names } = task;
  const { items: states, loop } = sketch(answer.split(/[\s,]+/), (name) =>
    names.includes(name) ? names.indexOf(name) : null,
  );
  const write = (run: readonly number[], loopStart: number): void =>
    onAnswer(run.map((state, at) => (at === loopStart ? "loop " : "") + names[state]).join(" "));
  const mistake = judgement?.state === undefined ? [] : [judgement.state];
  return (
    <>
      <div className="toolbar">
        <AnswerField {...props} label="Your lasso" placeholder={`${names[0]} … loop …`} />
        <label className="answer-choice">
          Then back to
          <select
            className="field"
            value={loop}
            onChange={({ target }) => write(states, Number(target.value))}
          >
            <option value={-1}>…</option>
            {states.map((state, at) => (
              <option key={at} value={at}>
                {names[state]}, at {at}
              </option>
            ))}
          </select>
        </label>
        <Button icon={Undo2} disabled={states.length === 0} onClick={() => write(states.slice(0, -1), loop)}>
          Take back
        </Button>
      </div>
      <div className="grow answer-main">
        <Pane label="States" title="Click the states in turn, then say where the run loops back to">
          <StateGraphView
            graph={graph}
            lit={NO_STATES}
            path={{ states, loopStart: loop < 0 ? null : loop }}
            marks={[{ states: mistake, badge: "✗", text: "the mistake", tone: "fails" }]}
            selected={states.at(-1)}
            selectedLabel="last"
            onSelect={(state) => write([...states, state], loop)}
          />
        </Pane>
      </div>
      {judgement?.timeline && <TruthPane label="The formula on your lasso" timeline={judgement.timeline} />}
    </>
  );
}

function WordStage(props: AnswerProps<{ atoms: readonly string[] }>): JSX.Element {
  const { task, answer, judgement, onAnswer } = props;
  const { items, loop } = sketch(answer.match(/loop|\{[^}]*\}/g) ?? [], (letter) =>
    letter.split(/[{},]/).flatMap((atom) => atom.trim() || []),
  );
  const word: NamedWord = { items: items.length > 0 ? items : [[]], loopStart: Math.max(0, loop) };
  const [wanted, setPosition] = useState(0);
  const position = Math.min(wanted, word.items.length - 1);
  const write = (changed: NamedWord): void => onAnswer(wordText(changed));
  const rows = task.atoms.map((atom) => ({
    label: atom,
    values: word.items.map((letter) => letter.includes(atom)),
    onToggle: (at: number) => write(toggled(word, at, atom)),
  }));
  return (
    <>
      <div className="toolbar">
        <AnswerField {...props} label="Your lasso" placeholder={`{${task.atoms[0] ?? ""}} loop {}`} />
        <Button icon={CopyPlus} onClick={() => write(doubled(word, position))}>
          Add letter
        </Button>
        <Button
          icon={Trash2}
          disabled={word.items.length === 1}
          onClick={() => write(without(word, position))}
        >
          Remove
        </Button>
        <Button icon={Repeat} onClick={() => write({ ...word, loopStart: position })}>
          Loop from here
        </Button>
      </div>
      <div className="grow">
        <Pane label="Word" title="Click a cell to change it">
          <TimelineView
            label="Your word"
            {...{ rows, position }}
            length={word.items.length}
            loopStart={word.loopStart}
            onPosition={setPosition}
          />
        </Pane>
      </div>
      {judgement?.timeline && <TruthPane label="The formula on your lasso" timeline={judgement.timeline} />}
    </>
  );
}

function LassoStage({ task, ...rest }: AnswerProps<LassoTask>): JSX.Element {
  return "graph" in task ? <RunStage task={task} {...rest} /> : <WordStage task={task} {...rest} />;
}

export const view: AnswerView<LassoTask> = { Stage: LassoStage };
