/** The `strategy` of a FAST file. Each `isEmpty` and `subSet` in it is a property. */
import { and, type Formula, not, TRUE } from "../../../../engine/arithmetic/formula";
import type { Span } from "../../../../engine/base/source";
import type { CounterProperty, CounterSystem } from "../../model/model";
import type { NamedSymbol } from "../../../../engine/syntax/editing/description";
import type { TokenStream } from "../../../../engine/syntax/tokenStream";
import { Names } from "../names";
import { expectName, type ModelReader } from "./model";
import { type Region, RegionReader } from "./regions";

/** What the script prints if a test is true, and if it is false. */
interface Test {
  readonly holds: string[];
  readonly fails: string[];
}

const STATEMENTS = new Set(["Region", "Transitions", "boolean", "if", "print", "setMaxState", "setMaxAcc"]);

/** The text of the property that a region is never reached. */
export function neverText(region: string): string {
  return `never ${region.replace(/^\{\s*([^{}]*?)\s*\}$/, "$1")}`;
}

export class StrategyReader {
  private readonly properties: CounterProperty[] = [];
  readonly regions: RegionReader;
  private readonly tests: Names<Test>;

  constructor(
    private readonly tokens: TokenStream,
    private readonly model: ModelReader,
    private readonly system: CounterSystem,
  ) {
    this.regions = new RegionReader(tokens, model);
    this.tests = new Names(tokens, "boolean", "definition");
  }

  get symbols(): NamedSymbol[] {
    return [...this.regions.regions.symbols, ...this.regions.sets.symbols, ...this.tests.symbols];
  }

  /** The region `init`, or else the one region from which the script's searches start. */
  get initial(): Formula | null {
    const init = this.regions.regions.find("init");
    if (init && !init.closure) return init.filter;
    const searches = this.properties.filter(({ system }) => system.transitions.length > 0);
    const starts = [...new Set(searches.map(({ system }) => system.initial))];
    return starts.length === 1 ? starts[0] : null;
  }

  read(): { system: CounterSystem; properties: readonly CounterProperty[] } {
    const { tokens, properties } = this;
    const first = tokens.expect("strategy");
    const name = expectName(tokens, "the name of the strategy");
    const opening = tokens.expect("{");
    const isOver = (): boolean => tokens.atEnd() || (tokens.at("}") && tokens.peek().kind === "end");
    while (!isOver())
      tokens.recover(
        () => this.statement([]),
        (from) => {
          if (tokens.position === from) tokens.advance();
          while (!isOver() && !STATEMENTS.has(tokens.current.text)) tokens.advance();
          tokens.skippedNames.add(tokens.tokens[from + 1]?.text ?? "");
        },
      );
    if (tokens.reporter.errorCount === 0) tokens.close(opening, "}");
    this.model.outline.push({ name: name.text, kind: "section", span: tokens.spanFrom(first) });
    const [init, bad] = ["init", "bad"].map((region) => this.regions.regions.find(region));
    const system = { ...this.system, initial: init && !init.closure ? init.filter : TRUE };
    // Aspic's dialect names two regions and leaves the question unsaid.
    if (properties.length === 0 && init && bad) {
      const closure = {
        direction: "post",
        source: this.regions.plain(init, "be `init`"),
        transitions: system.transitions,
      } as const;
      const filter = this.regions.plain(bad, "be `bad`");
      this.ask({ filter, closure, span: bad.span }, neverText(this.model.textOf(bad.span)), bad.span);
    }
    const predicates = this.regions.regions.all.flatMap((name) => {
      const region = /^predicate/i.test(name) && this.regions.regions.find(name);
      return region ? [this.regions.plain(region, "be a predicate")] : [];
    });
    const stated = properties.map((each) =>
      predicates.length > 0 ? { ...each, system: { ...each.system, predicates } } : each,
    );
    return { system: stated.at(0)?.system ?? system, properties: stated };
  }

  /** `printed` receives what the statement prints. */
  private statement(printed: string[]): void {
    const { tokens, regions } = this;
    const first = tokens.current;
    const assign = <Meaning>(names: Names<Meaning>, read: () => Meaning): void => {
      const name = expectName(tokens, "a name");
      tokens.expect(":=");
      const meaning = read();
      const span = tokens.spanFrom(first);
      names.assign(name, meaning, () => this.model.textOf(span));
    };
    if (!STATEMENTS.has(first.text))
      tokens.fail("a statement, such as `Region`, `Transitions`, `if` or `print`");
    tokens.advance();
    if (first.text === "if") return this.conditional();
    if (first.text === "Region") assign(regions.regions, () => regions.region());
    else if (first.text === "Transitions") assign(regions.sets, () => regions.transitionSet());
    else if (first.text === "boolean") assign(this.tests, () => this.test());
    else {
      const opening = tokens.expect("(");
      const { text } = tokens.current;
      if (first.text !== "print") this.model.expressions.number();
      else if (text.startsWith('"')) printed.push(tokens.advance().text.slice(1, -1));
      else if (this.tests.find(text)) this.test();
      else if (regions.sets.find(text)) regions.transitionSet();
      else regions.region();
      tokens.close(opening, ")");
    }
    tokens.terminate(";", () => tokens.atLineStart() || ["else", "endif", "}"].includes(tokens.current.text));
  }

  private conditional(): void {
    const { tokens, regions } = this;
    const opening = tokens.previous;
    const block = (printed: string[]): void => {
      while (STATEMENTS.has(tokens.current.text)) this.statement(printed);
    };
    const branch = (printed: string[]): void =>
      regions.regions.locally(() => regions.sets.locally(() => this.tests.locally(() => block(printed))));
    for (let level = 0; level < 4; level++) tokens.enter();
    const { holds, fails } = this.test();
    tokens.expect("then");
    branch(holds);
    if (tokens.accept("else")) branch(fails);
    tokens.close(opening, "endif");
    tokens.accept(";");
    for (let level = 0; level < 4; level++) tokens.leave();
  }

  private test(): Test {
    const { tokens } = this;
    const first = tokens.current;
    tokens.enter();
    let test: Test;
    if (tokens.accept("!")) {
      const { holds, fails } = this.test();
      test = { holds: fails, fails: holds };
    } else if (tokens.accept("(")) {
      test = this.test();
      tokens.close(first, ")");
    } else if (tokens.accept("isEmpty") || tokens.accept("subSet")) {
      const opening = tokens.expect("(");
      let region = this.regions.region();
      if (first.text === "subSet") {
        tokens.expect(",");
        const outer = this.regions.plain(this.regions.region(), "be the larger side of `subSet`");
        region = { ...region, filter: and([region.filter, not(outer)]) };
      }
      tokens.close(opening, ")");
      const span = tokens.spanFrom(first);
      test = this.ask(region, this.model.textOf(span), span);
    } else
      test = this.tests.use(expectName(tokens, "`isEmpty`, `subSet` or a boolean")) ?? {
        holds: [],
        fails: [],
      };
    tokens.leave();
    return test;
  }

  /** Adds the property that a region is empty. */
  private ask({ filter, closure }: Region, text: string, span: Span): Test {
    const source = closure?.source ?? TRUE;
    const [initial, bad] = closure?.direction === "post" ? [source, filter] : [filter, source];
    const system = { ...this.system, initial, transitions: closure?.transitions ?? [] };
    const prints = { holds: [], fails: [] };
    this.properties.push({ kind: "INVAR", text, span, system, claim: { kind: "invariant", bad }, prints });
    return prints;
  }
}
