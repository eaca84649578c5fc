import { Undo2 } from "lucide-react";
import { type JSX, useMemo, useState } from "react";
import type { TreeTask } from "../../questions/tree";
import { Button } from "../../../app/shell/Button";
import { Pane } from "../../../app/shell/Pane";
import type { Tone } from "../../../app/views/canvas/tone";
import { ObddView } from "../../../app/views/obdd/ObddView";
import type { AnswerProps, AnswerView } from "../answerView";
import { toggled } from "../Chips";
import { litAssignment } from "../litAssignment";
import { diagramOf, idOf, redirected } from "../treeEdits";

function TreeStage({ task, answer, judgement, onAnswer }: AnswerProps<TreeTask>): JSX.Element {
  const diagram = useMemo(() => diagramOf(task, answer), [task, answer]);
  const [ids, setIds] = useState<readonly number[]>([]);
  const [earlier, setEarlier] = useState<readonly string[]>([]);
  const chosen = diagram.nodes.filter(({ id }) => ids.includes(id));
  const go = (next: string, history = [...earlier, answer]): void => {
    setEarlier(history);
    setIds([]);
    onAnswer(next);
  };
  const [first, second] = chosen;
  const marks = new Map<number, Tone>([
    ...(judgement?.nodes ?? []).map((name) => [idOf(name), "fails"] as const),
    ...chosen.map(({ id }) => [id, "lit"] as const),
  ]);
  return (
    <>
      <div className="toolbar">
        <Button disabled={!diagram.leaves} onClick={() => go(redirected(diagram))}>
          Merge equal leaves
        </Button>
        <Button
          title="Choose two nodes of one row. Edges into the second go to the first."
          disabled={chosen.length !== 2 || first.level !== second.level}
          onClick={() => go(redirected(diagram, second.id, first.id))}
        >
          Merge two nodes
        </Button>
        <Button
          title="Choose one node. Edges into it go to its low child."
          disabled={chosen.length !== 1}
          onClick={() => go(redirected(diagram, first.id, first.low))}
        >
          Remove a test
        </Button>
        <Button
          variant="quiet"
          icon={Undo2}
          disabled={earlier.length === 0}
          onClick={() => go(earlier[earlier.length - 1], earlier.slice(0, -1))}
        >
          Undo
        </Button>
      </div>
      <div className="grow">
        <Pane label="Diagram" title="Click two nodes to merge them, or one to remove it">
          <ObddView
            diagram={diagram}
            marks={marks}
            path={litAssignment(diagram, judgement)}
            onSelectNode={(node) =>
              diagram.nodes.some(({ id }) => id === node) && setIds(toggled(ids, node).slice(-2))
            }
          />
        </Pane>
      </div>
    </>
  );
}

export const view: AnswerView<TreeTask> = { Stage: TreeStage };
