import { type JSX, useState } from "react";
import { lightSpan } from "../editor/editorLink";
import { Pane } from "../shell/Pane";
import { Split, SplitHandle, SplitPart } from "../shell/Split";
import { Unanswered } from "../shell/Working";
import { ControlGraphView } from "./ControlGraphView";
import type { LabContext } from "./kindUi";
import { EmptyState } from "../shell/EmptyState";
import type { SystemText } from "../../engine";
import { useSystemScene } from "./useSystemScene";

/** A tab for a kind whose scene of the system is a `SystemText`: the control graph, and each transition as Munu reads it. */
export function SystemPanes(context: LabContext): JSX.Element | null {
  const { value: outline, failure, retry } = useSystemScene<SystemText | string>(context);
  if (failure) return <Unanswered {...{ failure, retry }} />;
  if (typeof outline === "string") return <EmptyState title="Too large to draw">{outline}</EmptyState>;
  return outline && <Outline outline={outline} />;
}

function Outline({ outline }: { readonly outline: SystemText }): JSX.Element {
  const { graph, transitions, facts } = outline;
  const [pointed, setPointed] = useState<string | null>(null);
  const point = (index: number | null): void => {
    setPointed(index === null ? null : transitions[index].name);
    lightSpan(index === null ? null : (transitions[index].span ?? null));
  };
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
          <dl className="system-facts" tabIndex={0}>
            {facts
              .filter(([, text]) => text)
              .map(([term, text]) => (
                <div key={term}>
                  <dt>{term}</dt>
                  <dd>{text}</dd>
                </div>
              ))}
            {transitions.map(({ name, guard, effect, remark }, index) => (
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
                  {remark && <small>{remark}</small>}
                </dd>
              </div>
            ))}
          </dl>
        </Pane>
      </SplitPart>
    </Split>
  );
}
