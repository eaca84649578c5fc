import type { Span } from "../../../../engine/base/source";
import { replacement, type Reporter } from "../../../../engine/syntax/reporter";
import type { Token } from "../../../../engine/syntax/scanner";
import { TokenStream } from "../../../../engine/syntax/tokenStream";
import { nameOf, readExpression, readName } from "./expressions";
import { scanAction, STATEMENT_KEYWORDS } from "./lexicon";
import { enforce } from "./limits";
import type { Declaration, Module, Name } from "./syntax";

export interface ActionSyntax {
  readonly text: string;
  readonly tokens: readonly Token[];
  readonly comments: readonly Span[];
  readonly modules: readonly Module[];
  /** The names in what could not be read. They may be declared there. */
  readonly skippedNames: ReadonlySet<string>;
}

const OTHER_TYPES = new Map([
  ["int", "integer"],
  ["bool", "boolean"],
  ["enum", "enumerated"],
]);

export function parseAction(text: string, reporter: Reporter): ActionSyntax {
  enforce("file-size", text.length, { start: 0, end: 0 }, reporter);
  const scanned = scanAction(text, reporter);
  const tokens = new TokenStream(text, scanned.tokens, reporter);
  const modules: Module[] = [];
  const open: Module[] = [];

  const atStatement = (): boolean =>
    tokens.atEnd() ||
    STATEMENT_KEYWORDS.has(tokens.current.text) ||
    (tokens.current.kind === "name" && tokens.peek().text === ":");
  const resume = (from: number): void => {
    if (tokens.position === from) tokens.advance();
    while (open.length > 0 ? !atStatement() && !tokens.accept(";") : !tokens.atEnd() && !tokens.at("module"))
      tokens.advance();
    tokens.forgive(from);
  };

  function begin(): void {
    const keyword = tokens.expect("module");
    const parent = open.at(-1) ?? null;
    const name = tokens.current.kind === "name" ? readName(tokens) : null;
    const module: Module = {
      name: name ?? { ...nameOf(keyword), text: "" },
      parent,
      span: { start: keyword.start, end: text.length },
      ...{
        parameters: [],
        declarations: [],
        modules: [],
        actions: [],
        initial: [],
        restrict: [],
        spec: [],
        predicate: [],
      },
    };
    (parent?.modules ?? modules).push(module);
    enforce("module-depth", open.push(module), keyword, reporter);
    if (!name) tokens.fail("the module's name");
    const opening = tokens.current;
    if (tokens.accept("(") && !tokens.accept(")"))
      tokens.list(opening, ")", () => module.parameters.push(readName(tokens)));
    tokens.accept(";");
  }

  function declare(module: Module): void {
    const first = tokens.current;
    const isParameterized = tokens.accept("parameterized");
    const type = (isParameterized ? tokens.expect("integer") : tokens.advance()).text as Declaration["type"];
    let waiting: Name[] = [];
    do {
      waiting.push(readName(tokens));
      if (type === "enumerated" && tokens.at(",")) continue;
      const values =
        type === "enumerated" ? tokens.list(tokens.expect("{"), "}", () => readName(tokens)) : [];
      const span = tokens.spanFrom(first);
      enforce("enumeration-size", values.length, span, reporter);
      for (const name of waiting) module.declarations.push({ name, type, values, isParameterized, span });
      waiting = [];
    } while (tokens.accept(","));
    tokens.terminate(";", atStatement);
  }

  function statement(module: Module): void {
    const first = tokens.current;
    if (tokens.accept("endmodule")) {
      module.span = tokens.spanFrom(module.span);
      open.pop();
      return void tokens.accept(";");
    }
    if (["integer", "boolean", "enumerated", "parameterized"].includes(first.text)) return declare(module);
    if (first.text === "heap" && tokens.peek().text === "{")
      reporter.fail(
        "unsupported-heap",
        "Munu has no heap variables: only integer, Boolean and enumerated ones.",
        first,
      );
    const type = tokens.peek().kind === "name" && OTHER_TYPES.get(first.text);
    if (type) reporter.fail("syntax", `This type is written \`${type}\`.`, first, replacement(first, type));
    const section = (["initial", "restrict", "spec", "predicate"] as const).find((keyword) =>
      tokens.at(keyword),
    );
    if (!section && first.kind !== "name") tokens.fail("a declaration, an action or `endmodule`");
    tokens.advance();
    tokens.expect(":");
    const body = readExpression(tokens);
    module[section ?? "actions"].push({ name: nameOf(first), body, span: tokens.spanFrom(first) });
    if (section !== "spec" || !atStatement()) tokens.terminate(";", atStatement);
  }

  while (!tokens.atEnd()) {
    const module = open.at(-1);
    tokens.recover(() => (module && !tokens.at("module") ? statement(module) : begin()), resume);
  }
  for (const { name } of open) {
    const fix = replacement({ start: text.length, end: text.length }, "\nendmodule\n", "Add `endmodule`");
    reporter.error("unclosed-module", "This module has no `endmodule`.", name.span, fix);
  }
  return { text, ...scanned, modules, skippedNames: tokens.skippedNames };
}
