import { cover } from "../../../../../engine/base/source";
import type { BinaryTemporal, Bounds, UnaryTemporal } from "../../../../../engine/logic/formula";
import { replacement } from "../../../../../engine/syntax/reporter";
import { statePlace, stepPlace } from "../checks/placement";
import type { Context } from "../context";
import { integerLiteral } from "../expressions/literals";
import { checkRange } from "../expressions/sizes";
import { enforce } from "../limits";
import { isBinder, isFixpointVariable } from "../parsing/fixpoints";
import { CTL_PREFIXES } from "../parsing/lexicon";
import type { Term } from "../parsing/syntax";
import type { Logic, SmvFormula } from "./formulas";

export function isBranching({ kind, token }: Term): boolean {
  return kind === "temporal" && (CTL_PREFIXES.has(token.text) || token.text === "A" || token.text === "E");
}

/** An operator's bounds, if it has any, as a field to spread. One number is both bounds. */
export function boundsOf(context: Context, { parameters }: Term): { bounds?: Bounds } {
  if (parameters.length === 0) return {};
  const [low, high = low] = parameters.map((bound) => integerLiteral(context, bound.token));
  const span = cover(parameters[0].span, parameters[parameters.length - 1].span);
  enforce("time-bound", high, span, context.reporter);
  return { bounds: checkRange(context, low, high, span) };
}

export const CTL: Logic = {
  place: statePlace("A CTL formula"),
  temporal(context, term, [left, right]): SmvFormula {
    const { token, span } = term;
    if (!isBranching(term)) return reportLinear(context, term);
    const quantifier = token.text.startsWith("A") ? "A" : "E";
    if (token.text !== quantifier) {
      const kind = token.text.at(-1) as UnaryTemporal;
      return { kind: quantifier, operand: { kind, operand: left, span, ...boundsOf(context, term) }, span };
    }
    const [until] = term.operands;
    if (until.token.text === "W") {
      const [p, q] = until.operands.map((side) => `(${context.textOf(side.span)})`);
      const meant = quantifier === "A" ? `!E [!${q} U !${p} & !${q}]` : `(E [${p} U ${q}] | EG ${p})`;
      const fix = replacement(span, meant, "Rewrite it with `U`");
      context.reporter.fail("missing-operator", "SMV has no weak until `W`.", until.token, fix);
    }
    return { kind: quantifier, operand: { kind: "U", left, right, span, ...boundsOf(context, until) }, span };
  },
};

export const LTL: Logic = {
  place: stepPlace("An LTL formula"),
  temporal(context, term, operands): SmvFormula {
    const { token, span } = term;
    const { reporter } = context;
    const [left, right] = operands;
    if (isBranching(term)) {
      const message = `\`${token.text}\` is a CTL operator, and this is an LTL property. Use \`CTLSPEC\`, or leave out the path quantifier.`;
      const linear = token.text.slice(1);
      reporter.error(
        "wrong-logic",
        message,
        token,
        linear.length === 1 ? replacement(token, linear) : undefined,
      );
      return left;
    }
    if (token.text === "R")
      reporter.fail("missing-operator", "SMV writes release as `V`.", token, replacement(token, "V"));
    if (token.text === "W") {
      const [p, q] = term.operands.map((side) => context.textOf(side.span));
      const fix = replacement(span, `(${q}) V (${p} | ${q})`, "Rewrite it with `V`");
      reporter.fail("missing-operator", "SMV has no weak until: `p W q` is `q V (p | q)`.", token, fix);
    }
    const bounds = boundsOf(context, term);
    if (operands.length === 1) return { kind: token.text as UnaryTemporal, operand: left, span, ...bounds };
    return { kind: token.text as BinaryTemporal, left, right, span, ...bounds };
  },
};

export const CTL_STAR: Logic = {
  place: statePlace("A CTL* formula"),
  hasPathFormulas: true,
  temporal(context, term, operands): SmvFormula {
    const { token, span } = term;
    if (token.text === "A" || token.text === "E") return { kind: token.text, operand: operands[0], span };
    if (isBranching(term)) return CTL.temporal(context, term, operands);
    if (token.text !== "BU") return LTL.temporal(context, term, operands);
    return { kind: "U", left: operands[0], right: operands[1], span, ...boundsOf(context, term) };
  },
};

export const MU: Logic = {
  place: statePlace("A μ-calculus formula"),
  temporal(context, term, operands): SmvFormula {
    const { token, span, parameters } = term;
    if (isFixpointVariable(term)) return { kind: "variable", name: token.text, span };
    if (isBinder(term)) {
      const variable = parameters[0].token.text;
      return { kind: token.text === "μ" ? "mu" : "nu", variable, operand: operands[0], span };
    }
    if (!isBranching(term)) return reportLinear(context, term, "a μ-calculus formula");
    const bounded = /^[AE]$/.test(token.text) ? term.operands[0] : term;
    if (bounded.parameters.length > 0) {
      const message = `The μ-calculus has no bounded \`${bounded.token.text}\`. Nest \`EX\` or \`AX\`, or use \`CTLSPEC\`.`;
      context.reporter.error("wrong-logic", message, bounded.token);
    }
    return CTL.temporal(context, term, operands);
  },
};

function reportLinear(context: Context, { token, parameters }: Term, where = "a CTL formula"): SmvFormula {
  const isSimple = /^[XFG]$/.test(token.text) && parameters.length === 0;
  const forms = isSimple ? [`A${token.text}`, `E${token.text}`] : [];
  const advice = isSimple
    ? `Write \`${forms[0]}\` (on all paths) or \`${forms[1]}\` (on some path), or use \`LTLSPEC\`.`
    : `${token.text === "U" ? "Write `A [p U q]` or `E [p U q]`, or use" : "Use"} \`LTLSPEC\`.`;
  const fixes = forms.flatMap((form) => replacement(token, form).fixes ?? []);
  const message = `\`${token.text}\` is an LTL operator, and this is ${where}. ${advice}`;
  context.reporter.error("wrong-logic", message, token, { fixes });
  return { kind: "constant", value: true };
}
