import { type JSX, useState } from "react";
import type { SystemOutline } from "../scenes/sceneTypes";
import { lightSpan } from "../../../app/editor/editorLink";
import { Pane } from "../../../app/shell/Pane";
import { Split, SplitHandle, SplitPart } from "../../../app/shell/Split";
import { ControlGraphView } from "./ControlGraphView";
import type { LabContext } from "../../../app/checking/kindUi";
import { useOutline } from "./useOutline";
import { EmptyState } from "../../../app/shell/EmptyState";

/** The system that is checked: its control graph, and each transition as Munu reads it. */
export function SystemPanes(context: LabContext): JSX.Element | null {
  const outline = useOutline(context);
  if (typeof outline === "string") return <EmptyState title="Too large to draw">{outline}</EmptyState>;
  return outline && <Outline outline={outline} />;
}

function Outline({ outline }: { readonly outline: SystemOutline }): JSX.Element {
  const { graph, transitions, counters, parameters, initial, restriction } = outline;
  const [pointed, setPointed] = useState<string | null>(null);
  const point = (index: number | null): void => {
    setPointed(index === null ? null : transitions[index].name);
    lightSpan(index === null ? null : (transitions[index].span ?? null));
  };
  const facts = [
    ["Counters", counters.filter((name) => !parameters.includes(name)).join(", ")],
    ["Parameters", parameters.join(", ")],
    ["Initially", initial],
    ["Always", restriction === "true" ? "" : restriction],
  ].filter(([, text]) => text);
  return (
    <Split orientation="horizontal" className="grow">
      <SplitPart minSize={160} defaultSize="45%">
        <Pane label="Control graph">
          <ControlGraphView control={graph} fired={pointed === null ? [] : [pointed]} />
        </Pane>
      </SplitPart>
      <SplitHandle label="Resize the control graph" />
      <SplitPart minSize={200}>
        <Pane label="Transitions">
          <dl className="counters-facts" tabIndex={0}>
            {facts.map(([term, text]) => (
              <div key={term}>
                <dt>{term}</dt>
                <dd>{text}</dd>
              </div>
            ))}
            {transitions.map(({ name, guard, effect, obstacle }, index) => (
              <div
                key={name}
                data-transition
                onPointerEnter={() => point(index)}
                onPointerLeave={() => point(null)}
              >
                <dt>{name}</dt>
                <dd>
                  {guard && guard !== "true" && <p>if {guard}</p>}
                  <p>{effect || "nothing changes"}</p>
                  {obstacle && <small>This loop cannot be accelerated: {obstacle}.</small>}
                </dd>
              </div>
            ))}
          </dl>
        </Pane>
      </SplitPart>
    </Split>
  );
}
