import type { JSX, ReactNode } from "react";
import type { FirstAbstraction } from "../../../engine";
import { Tabs } from "../../shell/Tabs";
import { isOneOf, useShown } from "../../store/shown";
import "./refinement.css";

const FIRSTS = [
  { value: "written", label: "As written", hint: "The abstraction that the document states" },
  {
    value: "guards",
    label: "Guards",
    hint: "Tell states apart by the property's atoms, and by the model's guards",
  },
  { value: "atoms", label: "Property", hint: "Tell states apart only by the property's atoms" },
] as const;
const ORIGINS = [
  {
    value: "initial",
    label: "Initial",
    hint: "Follow a counterexample from the initial states, as the textbooks do",
  },
  {
    value: "anywhere",
    label: "Anywhere",
    hint: "Where an end of the counterexample is spurious by itself, follow only that, as --cegar does",
  },
] as const;

export interface Start {
  readonly first: FirstAbstraction;
  readonly origin: (typeof ORIGINS)[number]["value"];
  readonly setFirst: (first: FirstAbstraction) => void;
  readonly setOrigin: (origin: Start["origin"]) => void;
}

/** Where the loop starts, as a part of what is shown. With no written abstraction, "written" stands for "guards". */
export function useStart(): Start {
  const [first, setFirst] = useShown<FirstAbstraction>("abstraction", "written", isOneOf(FIRSTS));
  const [origin, setOrigin] = useShown<Start["origin"]>("follow", "initial", isOneOf(ORIGINS));
  return { first, origin, setFirst, setOrigin };
}

interface StartBarProps {
  readonly start: Start;
  readonly isWritten: boolean;
  readonly children?: ReactNode;
}

export function StartBar({ start, isWritten, children }: StartBarProps): JSX.Element {
  const first = start.first === "written" && !isWritten ? "guards" : start.first;
  return (
    <div className="toolbar refinement-bar">
      <small>Abstraction</small>
      <Tabs
        label="First abstraction"
        tabs={FIRSTS.slice(isWritten ? 0 : 1)}
        value={first}
        onChange={start.setFirst}
      />
      {children}
      <small>Follow from</small>
      <Tabs label="Follow from" tabs={ORIGINS} value={start.origin} onChange={start.setOrigin} />
    </div>
  );
}
