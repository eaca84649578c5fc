/** Names and numbers as mathematics and programming languages write them, which this notation would read as something else. */
import { cover, type Span } from "../../../../engine/base/source";
import { replacement, type Reporter } from "../../../../engine/syntax/reporter";
import type { Token } from "../../../../engine/syntax/scanner";

const OTHER_NUMERAL = /^(0[xX][\da-fA-F]+|0[bB][01]+|\d+[eE]\d+|\d+(_\d{3})+)$/;
const POWER = /^(.+?)[²³⁴⁵⁶⁷⁸⁹]$/u;

export function reportSpellings(text: string, tokens: readonly Token[], reporter: Reporter): void {
  tokens.forEach((token, index) => {
    if (token.kind !== "name") return;
    reporter.budget.countWork();
    const warn = (code: string, message: string, span: Span, details = {}): void =>
      reporter.add({ severity: "warning", code, message, span, ...details });
    const base = POWER.exec(token.text)?.[1];
    if (base) {
      const message = `\`${token.text}\` is read as one name, and not as a power of \`${base}\`. Presburger arithmetic has no powers of variables.`;
      warn("power-as-name", message, token);
    }
    const before = tokens[index - 1];
    if (before?.kind !== "number" || !OTHER_NUMERAL.test(text.slice(before.start, token.end))) return;
    const [span, product] = [cover(before, token), `${before.text} * ${token.text}`];
    const message = `This is read as the product \`${product}\`. A number has decimal digits only, as in \`1000\` or \`10^3\`.`;
    warn("numeral-as-product", message, span, replacement(span, product));
  });
}
