import { Fragment, type JSX } from "react";
import type { ProductScene, ProductState } from "../../../ltl/ltlTypes";
import { formatCount } from "../../../../../app/shell/notation";
import { Pane } from "../../../../../app/shell/Pane";
import { AutomatonView } from "../../../../../app/views/automaton/AutomatonView";
import type { NodeLook } from "../../../../../app/views/graph/graphTypes";
import type { Step } from "./step";
import { setOf } from "./looks";

interface FormulaPaneProps {
  readonly scene: ProductScene;
  readonly step: Step;
  /** The product state that is pointed at. */
  readonly pointed: ProductState | undefined;
}

/** The formula's half of the product: the automaton, with each state's share of the set, or the tableau's bits. */
export function FormulaPane({ scene, step, pointed }: FormulaPaneProps): JSX.Element {
  const { automaton, bits, states, formula } = scene;
  const focus = pointed ?? ("state" in step ? states.at(step.state) : undefined);
  if (!automaton) {
    return (
      <Pane label="Tableau" title={<span title={formula}>Tableau of the negation</span>}>
        <dl className="ltl-list">
          {bits.map((meaning, at) => (
            <Fragment key={at}>
              <dt>
                bit {at + 1}
                {focus && <b> = {Number(focus.bits[at])}</b>}
              </dt>
              <dd>{meaning}</dd>
            </Fragment>
          ))}
          {bits.length === 0 && <dd>It needs no bit.</dd>}
        </dl>
      </Pane>
    );
  }
  const shown = setOf(step);
  const stateLook = (state: number): NodeLook | undefined => {
    const share = shown?.set.shares[state] ?? "0";
    const look =
      share === "0"
        ? undefined
        : {
            tone: "lit" as const,
            badge: formatCount(share, 4),
            status: `with ${share} states of ${shown?.name}`,
          };
    return state === focus?.automatonState ? { ...look, tone: "added" } : look;
  };
  return (
    <Pane
      label="Automaton"
      title={<span title={formula}>Automaton of the negation</span>}
      aside={<small>{automaton.strength}</small>}
    >
      <AutomatonView picture={automaton} stateLook={stateLook} brief />
    </Pane>
  );
}
