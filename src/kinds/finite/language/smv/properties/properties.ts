import { isStateFormula } from "../../../../../engine/logic/fragments";
import type { Expression } from "../../../model/expression";
import type { Property, PropertyKind, Query, Split } from "../../../model/model";
import { hintAtLooseOperators } from "../checks/looseOperators";
import { checkMonotonicity } from "../checks/monotonicity";
import { conditionAt, stepPlace } from "../checks/placement";
import type { Context } from "../context";
import { operandOf } from "../expressions/evaluate";
import { scopeOf } from "../expressions/names";
import { mismatch } from "../expressions/typing";
import { qualify, type Scope } from "../flattening/scope";
import { PROPERTY_KINDS } from "../parsing/formulas";
import { findTerm, withoutBrackets, type ItemOf, type Term } from "../parsing/syntax";
import { buildFormula, type Logic, type SmvFormula } from "./formulas";
import { CTL, CTL_STAR, isBranching, LTL, MU } from "./logics";
import { BRANCHING_PSL, excessOfRepeats, isReplicator, LINEAR_PSL } from "./psl";

export function buildProperty(context: Context, item: ItemOf<"property">, home: Scope): Property {
  const scope = item.context ? instanceNamed(context, item.context, home) : home;
  const kind = PROPERTY_KINDS.get(item.section.text) as PropertyKind;
  return {
    kind,
    ...(item.name && { name: qualify(home, item.name.text) }),
    text: context.textOf(item.formula.span),
    instance: scope.path,
    span: item.span,
    query: item.unsupported
      ? { kind: "unsupported", reason: item.unsupported }
      : queryOf(context, kind, item.formula, scope),
  };
}

function instanceNamed(context: Context, name: Term, scope: Scope): Scope {
  const operand = operandOf(context, name, scope);
  const instance = operand.meaning.kind === "scope" ? scopeOf(context, operand.meaning) : undefined;
  return instance ?? mismatch(context, operand, "`IN` needs a module instance");
}

export function queryOf(context: Context, kind: PropertyKind, term: Term, scope: Scope): Query<Expression> {
  const formulaIn = (logic: Logic): { formula: SmvFormula; split: Split<Expression> } => ({
    formula: buildFormula(context, term, scope, logic),
    split: splitIn(logic),
  });
  const splitIn =
    (logic: Logic): Split<Expression> =>
    () =>
      context.reporter.guard(() => buildFormula(context, term, scope, { ...logic, splitsAtoms: true }));
  if (kind !== "PSL") hintAtLooseOperators(context, term);
  switch (kind) {
    case "INVAR": {
      const { span } = withoutBrackets(term);
      const condition = conditionAt(context, term, scope, stepPlace("`INVARSPEC`"));
      return {
        kind: "invariant",
        condition,
        formula: { kind: "atom", atom: condition, text: context.textOf(span), span },
        split: splitIn(LTL),
      };
    }
    case "COMPUTE": {
      const [from, to] = context.reporter.attemptEach(term.operands, (side) =>
        buildFormula(context, side, scope, CTL),
      );
      return { kind: term.token.text === "MIN" ? "min" : "max", from, to };
    }
    case "PSL":
      if (!findTerm(term, isBranching)) {
        const linear = formulaIn(LINEAR_PSL);
        const reason = excessOfRepeats(context, linear.formula);
        return reason ? { kind: "unsupported", reason } : { kind: "ltl", ...linear };
      }
      if (mixesLogics(term))
        return { kind: "unsupported", reason: "it mixes PSL's linear and branching operators" };
      return { kind: "ctl", ...formulaIn(BRANCHING_PSL) };
    case "LTL":
      return { kind: "ltl", ...formulaIn(LTL) };
    case "CTLSTAR": {
      const formula = buildFormula(context, term, scope, CTL_STAR);
      const { span } = formula;
      return {
        kind: "ctlstar",
        formula: isStateFormula(formula) ? formula : { kind: "A", operand: formula, span },
      };
    }
    case "MU": {
      const formula = buildFormula(context, term, scope, MU);
      checkMonotonicity(context, formula, term.span);
      return { kind: "mu", formula };
    }
    case "CTL":
      return { kind: "ctl", ...formulaIn(CTL) };
  }
}

function mixesLogics(root: Term): boolean {
  const quantified = new Set<Term>();
  const isLinear = (term: Term): boolean => {
    if (term.kind === "temporal" && /^[AE]$/.test(term.token.text)) quantified.add(term.operands[0]);
    return term.kind === "temporal" && !isBranching(term) && !isReplicator(term) && !quantified.has(term);
  };
  return findTerm(root, isLinear) !== undefined;
}
