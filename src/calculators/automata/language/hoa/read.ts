/** A `.hoa` document: automata in the Hanoi Omega-Automata format, version 1, one after another. */
import type { Budget } from "../../../../engine/base/budget";
import type { Diagnostic } from "../../../../engine/base/diagnostic";
import { groupDigits } from "../../../../engine/base/numbers";
import type { Span } from "../../../../engine/base/source";
import { markBit, type Marks, type State } from "../../../../engine/automata/automaton";
import type { Formula } from "../../../../engine/logic/formula";
import { Reporter } from "../../../../engine/syntax/reporter";
import type { TokenStream } from "../../../../engine/syntax/tokenStream";
import { MAX_STATES, readHeader, readLabel, refuseAlternation, type Header } from "./header";
import { isString, readIndex, readString, scanHoa } from "./tokens";

/** An automaton whose guards are still expressions, over indices into `atoms`. */
export interface HoaAutomaton {
  readonly name: string | null;
  readonly span: Span;
  readonly atoms: readonly string[];
  readonly marks: readonly string[];
  readonly stateBased: boolean;
  readonly states: readonly State[];
  readonly initial: readonly number[];
  readonly edges: readonly {
    readonly source: number;
    readonly target: number;
    readonly label: Formula<number>;
    readonly marks: Marks;
  }[];
  /** Where each state that has a `State:` line is described. */
  readonly places: ReadonlyMap<number, Span>;
}

export interface HoaDocument {
  readonly automata: readonly HoaAutomaton[];
  readonly diagnostics: readonly Diagnostic[];
}

const MAX_DOCUMENT_LENGTH = 8_000_000;
/** In all the automata of a document. A few characters can declare many states. */
const MAX_STATES_IN_ALL = 2_000_000;

/** Throws `BudgetExceeded`. */
export function readHoa(text: string, budget?: Budget): HoaDocument {
  const reporter = new Reporter(budget);
  const automata: HoaAutomaton[] = [];
  reporter.guard(() => {
    if (text.length > MAX_DOCUMENT_LENGTH) {
      reporter.refuse("limit-size", "A HOA document can have at most 8 million characters.", {
        start: 0,
        end: 0,
      });
    }
    const tokens = scanHoa(text, reporter);
    const skipAutomaton = (from: number): void => {
      if (tokens.position === from) tokens.advance();
      while (!tokens.atEnd() && !tokens.at("HOA:")) tokens.advance();
    };
    let stateCount = 0;
    while (!tokens.atEnd()) {
      const automaton = tokens.recover(() => readAutomaton(tokens), skipAutomaton);
      if (!automaton) continue;
      stateCount += automaton.states.length;
      if (stateCount > MAX_STATES_IN_ALL) {
        const message = `The automata of a document can have at most ${groupDigits(MAX_STATES_IN_ALL)} states in all.`;
        reporter.refuse("limit-size", message, automaton.span);
      }
      automata.push(automaton);
    }
  });
  return { automata, diagnostics: reporter.diagnostics };
}

function readAutomaton(tokens: TokenStream): HoaAutomaton {
  const { reporter } = tokens;
  const first = tokens.current;
  const header = readHeader(tokens);
  const bound = header.stateCount ?? MAX_STATES;
  const stray = header.starts.find(({ text }) => Number(text) >= bound);
  if (stray) reporter.fail("out-of-range", `There is no state ${stray.text} to start in.`, stray);
  const initial = [...new Set(header.starts.map(({ text }) => Number(text)))];
  const described = new Map<number, State>();
  const places = new Map<number, Span>();
  const edges: HoaAutomaton["edges"][number][] = [];
  let letters: Formula<number>[] | null = null;
  let stateBased = true;
  let highest = initial.reduce((a, b) => Math.max(a, b), -1);
  const stateNumber = (): number => {
    const state = readIndex(tokens, bound, "state");
    highest = Math.max(highest, state);
    return state;
  };

  while (!tokens.accept("--END--")) {
    if (!tokens.at("State:"))
      tokens.fail(places.size > 0 ? "an edge, `State:` or `--END--`" : "`State:` or `--END--`");
    const opening = tokens.advance();
    const stateLabel = optionalLabel(tokens, header);
    const source = stateNumber();
    if (described.has(source))
      reporter.fail("repeated-state", `State ${source} is already described.`, tokens.previous);
    const name = isString(tokens.current) ? readString(tokens) : "";
    const stateSets = optionalSets(tokens, header);
    described.set(source, { label: name, marks: marksOfSets(stateSets, header, reporter.budget) });
    const listed: { label: Formula<number> | null; target: number; marks: Marks }[] = [];
    while (tokens.at("[") || tokens.current.kind === "number") {
      const own = optionalLabel(tokens, header);
      if (own && stateLabel)
        reporter.fail("two-labels", "This state has a label, so its edges can have none.", tokens.previous);
      const target = stateNumber();
      refuseAlternation(tokens);
      const sets = optionalSets(tokens, header);
      stateBased &&= sets.length === 0;
      const marks = marksOfSets([...stateSets, ...sets], header, reporter.budget);
      listed.push({ label: own ?? stateLabel, target, marks });
    }
    places.set(source, tokens.spanFrom(opening));
    const implicit = listed.filter(({ label }) => !label).length;
    if (implicit > 0 && (implicit !== listed.length || implicit !== 2 ** header.atoms.length)) {
      const message = `Give every edge a label, or none: then there is one edge for each of the ${2 ** header.atoms.length} letters.`;
      reporter.fail("implicit-labels", message, tokens.spanFrom(opening));
    }
    for (const [index, { label, target, marks }] of listed.entries()) {
      reporter.budget.countWork();
      const letter = label ?? (letters ??= lettersInOrder(header.atoms.length, reporter.budget))[index];
      edges.push({ source, target, label: letter, marks });
    }
  }
  const states = Array.from({ length: header.stateCount ?? highest + 1 }, (_, state): State => {
    reporter.budget.countWork();
    const { label = "", marks = 0n } = described.get(state) ?? {};
    return { label, marks: stateBased ? marks : 0n };
  });
  const marks = header.marks.map((tests, mark) => {
    const meaning = tests
      .map(({ set, complemented }) => `${complemented ? "outside " : ""}set ${set}`)
      .join(" or ");
    return meaning === `set ${mark}` ? "" : meaning || "never";
  });
  return {
    name: header.name,
    span: tokens.spanFrom(first),
    atoms: header.atoms,
    marks,
    stateBased,
    states,
    initial,
    edges,
    places,
  };
}

function optionalLabel(tokens: TokenStream, header: Header): Formula<number> | null {
  if (!tokens.at("[")) return null;
  const opening = tokens.advance();
  const label = readLabel(tokens, header, header.atoms.length);
  tokens.close(opening, "]");
  return label;
}

function optionalSets(tokens: TokenStream, { setCount }: Header): number[] {
  if (!tokens.at("{")) return [];
  const opening = tokens.advance();
  const sets: number[] = [];
  while (tokens.current.kind === "number") sets.push(readIndex(tokens, setCount, "acceptance set"));
  tokens.close(opening, "}");
  return sets;
}

function marksOfSets(listed: readonly number[], header: Header, budget: Budget): Marks {
  const sets = new Set(listed);
  budget.countWork(listed.length);
  return header.marks.reduce((marks, tests, mark) => {
    budget.countWork(tests.length);
    return tests.some(({ set, complemented }) => sets.has(set) !== complemented)
      ? marks | markBit(mark)
      : marks;
  }, 0n);
}

/** Edges without labels come in the order of their letters, atom 0 being the lowest bit. The letters share their parts. */
function lettersInOrder(atomCount: number, budget: Budget): Formula<number>[] {
  let letters: Formula<number>[] = [{ kind: "constant", value: true }];
  for (let atom = 0; atom < atomCount; atom++) {
    const positive: Formula<number> = { kind: "atom", atom, text: "" };
    const shorter = letters;
    letters = [{ kind: "not", operand: positive } as const, positive].flatMap((literal) =>
      shorter.map((rest): Formula<number> => {
        budget.countWork();
        return { kind: "and", operands: [rest, literal] };
      }),
    );
  }
  return letters;
}
