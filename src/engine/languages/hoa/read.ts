/** A `.hoa` document: automata in the Hanoi Omega-Automata format, version 1, one after another. */
import type { Diagnostic } from "../../base/diagnostic";
import type { Span } from "../../base/source";
import { markBit, type Marks, type State } from "../../automata/automaton";
import type { Formula } from "../../logic/formula";
import { Reporter } from "../syntax/reporter";
import type { TokenStream } from "../syntax/tokenStream";
import { MOST_STATES, readHeader, readLabel, refuseAlternation, type Header } from "./header";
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

const LONGEST_DOCUMENT = 8_000_000;

export function readHoa(text: string): HoaDocument {
  const reporter = new Reporter();
  const automata: HoaAutomaton[] = [];
  reporter.guard(() => {
    if (text.length > LONGEST_DOCUMENT) {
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
    while (!tokens.atEnd()) tokens.recover(() => automata.push(readAutomaton(tokens)), skipAutomaton);
  });
  return { automata, diagnostics: reporter.diagnostics };
}

function readAutomaton(tokens: TokenStream): HoaAutomaton {
  const { reporter } = tokens;
  const first = tokens.current;
  const header = readHeader(tokens);
  const bound = header.stateCount ?? MOST_STATES;
  const stray = header.starts.find(({ text }) => Number(text) >= bound);
  if (stray) reporter.fail("out-of-range", `There is no state ${stray.text} to start in.`, stray);
  const initial = [...new Set(header.starts.map(({ text }) => Number(text)))];
  const described = new Map<number, State>();
  const places = new Map<number, Span>();
  const edges: HoaAutomaton["edges"][number][] = [];
  let stateBased = true;
  let highest = initial.reduce((a, b) => Math.max(a, b), -1);
  const stateNumber = (): number => {
    const state = readIndex(tokens, bound, "state");
    highest = Math.max(highest, state);
    return state;
  };

  while (!tokens.accept("--END--")) {
    if (tokens.at("--ABORT--"))
      reporter.fail("aborted", "The tool that wrote this automaton gave up here.", tokens.current);
    if (!tokens.at("State:"))
      tokens.fail(places.size > 0 ? "an edge, `State:` or `--END--`" : "`State:` or `--END--`");
    const opening = tokens.advance();
    const stateLabel = optionalLabel(tokens, header);
    const source = stateNumber();
    if (described.has(source))
      reporter.fail("repeated-state", `State ${source} is already described.`, tokens.previous);
    const name = isString(tokens.current) ? readString(tokens) : "";
    const stateSets = optionalSets(tokens, header);
    described.set(source, { label: name, marks: marksOfSets(stateSets, header) });
    let [listed, implicit] = [0, 0];
    for (; tokens.at("[") || tokens.current.kind === "number"; listed++) {
      const own = optionalLabel(tokens, header);
      if (own && stateLabel)
        reporter.fail("two-labels", "This state has a label, so its edges can have none.", tokens.previous);
      const label = own ?? stateLabel ?? letterNumbered(implicit++, header.atoms.length);
      const target = stateNumber();
      refuseAlternation(tokens);
      const sets = optionalSets(tokens, header);
      stateBased &&= sets.length === 0;
      edges.push({ source, target, label, marks: marksOfSets([...stateSets, ...sets], header) });
    }
    places.set(source, tokens.spanFrom(opening));
    if (implicit > 0 && (implicit !== listed || implicit !== 2 ** header.atoms.length)) {
      const message = `Give every edge a label, or none: then there is one edge for each of the ${2 ** header.atoms.length} letters.`;
      reporter.fail("implicit-labels", message, tokens.spanFrom(opening));
    }
  }
  const states = Array.from({ length: header.stateCount ?? highest + 1 }, (_, state): State => {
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

function marksOfSets(sets: readonly number[], header: Header): Marks {
  return header.marks.reduce(
    (marks, tests, mark) =>
      tests.some(({ set, complemented }) => sets.includes(set) !== complemented)
        ? marks | markBit(mark)
        : marks,
    0n,
  );
}

/** Edges without labels come in the order of their letters, atom 0 being the lowest bit. */
function letterNumbered(number: number, atomCount: number): Formula<number> {
  const operands = Array.from({ length: Math.min(atomCount, 30) }, (_, atom): Formula<number> => {
    const literal = { kind: "atom", atom, text: "" } as const;
    return (number >> atom) & 1 ? literal : { kind: "not", operand: literal };
  });
  return { kind: "and", operands };
}
