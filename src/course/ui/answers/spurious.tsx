import { type JSX, useMemo } from "react";
import type { SpuriousTask } from "../../questions/spurious";
import { Pane } from "../../../app/shell/Pane";
import { Tabs } from "../../../app/shell/Tabs";
import { GraphView } from "../../../app/views/graph/GraphView";
import { graphOfGroups } from "../../../app/views/graph/stateGraph";
import type { AnswerProps, AnswerView } from "../answerView";
import { Chips, toggled } from "../Chips";

const VERDICTS = [
  { value: "real", label: "Real" },
  { value: "spurious", label: "Spurious" },
] as const;

function SpuriousStage({ task, answer, judgement, onAnswer }: AnswerProps<SpuriousTask>): JSX.Element {
  const { graph, names, path } = task;
  const groups = useMemo(() => task.groups.filter(({ states }) => states.length > 0), [task]);
  const drawn = useMemo(
    () =>
      graphOfGroups(
        graph,
        groups.map(({ name, states }) => ({ label: name, nodes: states })),
      ),
    [graph, groups],
  );
  const [verdict, ...written] = answer.split(/[{}, ]+/);
  const chosen = names.filter((name) => written.includes(name));
  const toggle = (name: string): void => onAnswer(`spurious {${toggled(chosen, name).join(", ")}}`);
  return (
    <>
      <div className="toolbar">
        <Tabs
          label="The counterexample is"
          tabs={VERDICTS}
          value={VERDICTS.find(({ value }) => value === verdict)?.value}
          onChange={onAnswer}
        />
        {verdict === "spurious" && (
          <Chips
            label="Dead-end states"
            options={names.toSorted((a, b) => a.localeCompare(b, "en", { numeric: true }))}
            chosen={chosen}
            onToggle={toggle}
          />
        )}
      </div>
      <div className="grow">
        <Pane
          label="States"
          title={`Follow ${path}${path.endsWith("…") ? "" : "."} If it breaks, click the dead-end states`}
        >
          <GraphView
            graph={drawn}
            label="The concrete states, inside their abstract ones"
            nodeLook={(id) => ({
              ...(chosen.includes(names[id]) && { tone: "lit", badge: "D", status: "marked as a dead end" }),
              flag: judgement?.state === id ? "✗" : undefined,
            })}
            groupTone={(index) => (groups[index].isVisited ? "path" : undefined)}
            legend={[
              { sign: "node", tone: "lit", badge: "D", text: "dead-end" },
              judgement?.state !== undefined && {
                sign: "node",
                tone: "fails",
                badge: "✗",
                text: "the mistake",
              },
            ]}
            onSelect={(id) => toggle(names[id])}
          />
        </Pane>
      </div>
    </>
  );
}

export const view: AnswerView<SpuriousTask> = { Stage: SpuriousStage };
