import type { Description } from "../../../../engine/syntax/editing/description";
import { readHoa } from "./read";

/** What the editor knows about a `.hoa` document. */
export function describeHoa(text: string): Description {
  const { automata, diagnostics } = readHoa(text);
  return {
    diagnostics,
    outline: () =>
      automata.map(({ name, span, places, states }, index) => ({
        name: name || `Automaton ${index + 1}`,
        kind: "module",
        span,
        children: Array.from(places, ([state, place]) => ({
          name: `State ${state}`,
          kind: "state",
          detail: states[state].label,
          span: place,
        })),
      })),
  };
}
