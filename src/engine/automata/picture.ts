/** An automaton as plain data, for the page to draw. */
import { countLetteredEdges, listMarks, type Automaton } from "./automaton";

export interface AutomatonPicture {
  readonly states: readonly {
    readonly label: string;
    readonly initial: boolean;
    readonly marks: readonly number[];
  }[];
  /** In the automaton's order. Of a large automaton only the first are listed. */
  readonly edges: readonly {
    readonly source: number;
    readonly target: number;
    readonly guard: string;
    readonly marks: readonly number[];
  }[];
  readonly edgeCount: number;
  /** In decimal. Null while the guards still speak of the hidden atoms that remember the past. */
  readonly letteredEdges: string | null;
  /** What each mark stands for. */
  readonly marks: readonly string[];
  readonly stateBased: boolean;
}

const MAX_EDGES_LISTED = 2000;

export function pictureOf(automaton: Automaton): AutomatonPicture {
  const { alphabet, states, edges, marks, stateBased } = automaton;
  const initial = new Set(automaton.initial);
  const read = alphabet.bdd.support(edges.map(({ guard }) => guard));
  return {
    states: states.map(({ label, marks }, state) => ({
      label,
      initial: initial.has(state),
      marks: listMarks(marks),
    })),
    edges: edges
      .slice(0, MAX_EDGES_LISTED)
      .map((edge) => ({ ...edge, guard: alphabet.print(edge.guard), marks: listMarks(edge.marks) })),
    edgeCount: edges.length,
    letteredEdges: read.every((each) => alphabet.variables.includes(each))
      ? String(countLetteredEdges(automaton))
      : null,
    marks,
    stateBased,
  };
}
