/**
 * The errors that only values show. As in NuSMV they are judged over the declared domains, so an
 * unreachable state counts. Each comes with a valuation, cut down to the variables that matter.
 */
import type { Diagnostic } from "../../base/diagnostic";
import { type Bdd, TRUE } from "../../bdd/manager";
import type { Expression } from "../finite/expression";
import type { Assignment, Condition, Domain } from "../finite/model";
import { type Choice, membersOf } from "./choices";
import { type Encoder, machineTypeOf } from "./encoder";
import { Failures } from "./failures";
import { observationsOf } from "./structure";
import type { SymbolicSystem } from "./system";
import type { Term } from "./terms";
import { constant, equal } from "./vectors";
import { Witness } from "./witness";

/** The faults of the whole model or, given `only`, of those expressions over it. */
export function findFaults({ model, encoder }: SymbolicSystem, only?: readonly Expression[]): Diagnostic[] {
  const { bdd, layout } = encoder;
  const fallible = new Map<Expression, boolean>();
  const faults = new Map<string, Diagnostic>();

  /** With `areJoined`, the clauses are one conjunction: where one is false, a failure in another is absorbed. */
  const judge = (clauses: readonly Clause[], areJoined: boolean): void => {
    const mark = bdd.mark();
    let unrefuted = areJoined ? undefined : TRUE;
    for (const clause of clauses) {
      encoder.sweep(() => {
        const failures = new Failures(encoder, fallible);
        const turn =
          "target" in clause && model.scheduler && clause.process !== undefined && clause.value.readsInput
            ? layout.is(model.scheduler, clause.process)
            : TRUE;
        const root = rootOf(clause);
        const failing = bdd.and(turn, failures.of(root));
        let fault: Diagnostic | null = null;
        if (Witness.of(layout, failing)) {
          unrefuted ??= bdd.andAll(
            clauses.map((other) => bdd.or(holds(encoder, other), failures.of(rootOf(other)))),
          );
          fault = findFailure(encoder, failures, root, failing, unrefuted);
        }
        if ("target" in clause) fault ??= findOverflow(encoder, clause, bdd.difference(turn, failing));
        // A module's text is at fault once, however many instances it has.
        const key = fault && `${fault.code} ${fault.span.start} ${fault.span.end}`;
        if (fault && key && !faults.has(key)) faults.set(key, fault);
        return unrefuted ?? TRUE;
      });
    }
    bdd.release(mark);
  };

  const clausesOf = (kind: Assignment["kind"], conditions: readonly Condition[]): Clause[] => [
    ...model.assignments.filter((assignment) => assignment.kind === kind),
    ...conditions.map(({ expression }) => expression),
  ];
  if (!only) {
    judge(clausesOf("init", model.initialConditions), true);
    judge(clausesOf("always", model.stateConditions), true);
  }
  judge(only ?? [...clausesOf("next", model.transitionConditions), ...observationsOf(model)], false);
  return [...faults.values()].sort((a, b) => a.span.start - b.span.start);
}

type Clause = Assignment | Expression;

const rootOf = (clause: Clause): Expression => ("target" in clause ? clause.value : clause);

/** Where a clause about one state is true. */
function holds(encoder: Encoder, clause: Clause): Bdd {
  return "target" in clause ? encoder.assigns(clause, "current") : encoder.holds(clause);
}

const when = (values: string): string => (values ? ` when ${values}` : "");

function findFailure(
  encoder: Encoder,
  failures: Failures,
  root: Expression,
  failing: Bdd,
  context: Bdd,
): Diagnostic | null {
  const { bdd, layout, terms } = encoder;
  const witness = Witness.of(layout, bdd.and(failing, context));
  if (!witness) return null;
  const { node, time } = failures.blame(root, (f, at) => witness.satisfies(f, at));
  const fault = (code: string, message: string): Diagnostic => ({
    severity: "error",
    code,
    message,
    span: node.span,
  });
  const guilty = bdd.and(failing, time === "next" ? layout.prime(failures.of(node)) : failures.of(node));
  if (node.kind === "shiftLeft" || node.kind === "shiftRight") {
    const amount = terms.at(time, encoder.number(node.right));
    const value = witness.valueOf(amount);
    const values = witness.explain(bdd.and(guilty, equal(bdd, amount, constant(value))));
    const { width } = machineTypeOf(node.type);
    return fault("shift-out-of-range", `the shift would be by ${value}${when(values)}, outside 0..${width}`);
  }
  const values = witness.explain(guilty);
  if (node.kind !== "failure") return fault("division-by-zero", `the divisor is 0${when(values)}`);
  if (node.cause === "index-out-of-bounds")
    return fault(node.cause, `the index is out of bounds${when(values)}`);
  return fault(node.cause, values ? `no arm covers ${values}` : "no arm is ever taken");
}

type Bounded = Domain & { kind: "range" | "enumeration" };

function findOverflow(
  encoder: Encoder,
  { target, value, span: whole }: Assignment,
  context: Bdd,
): Diagnostic | null {
  const { bdd, layout, terms } = encoder;
  const { domain } = target;
  if (domain.kind !== "range" && domain.kind !== "enumeration") return null;
  const isSafe = (member: Expression): boolean => {
    if (member.kind === "variable") return member.variable.domain === domain;
    return member.kind === "constant" && terms.includes(domain, member.value);
  };
  if (membersOf(value).every(isSafe)) return null;
  for (const choice of encoder.choices(value)) {
    if (isSafe(choice.member)) continue;
    const term = candidateOf(encoder, choice, domain);
    const outside = bdd.difference(bdd.and(choice.when, context), terms.within(term, domain));
    const witness = Witness.of(layout, outside);
    if (!witness) continue;
    const number = terms.number(term);
    const wrong = witness.valueOf(number);
    const values = witness.explain(bdd.and(outside, equal(bdd, number, constant(wrong))));
    const { span } = choice.member;
    const isInside = whole.start <= span.start && span.end <= whole.end;
    return {
      severity: "error",
      code: "out-of-range",
      message: `${target.name} would be ${terms.valueOf(wrong)}${when(values)}`,
      // A definition or a parameter is not wrong in itself, only in this assignment.
      span: isInside ? span : whole,
      related: [{ span: target.span, message: `${target.name} is declared here` }],
    };
  }
  return null;
}

/** The member's value; of a range, a number that the domain lacks, if there is one. */
function candidateOf(encoder: Encoder, { member, time }: Choice, domain: Bounded): Term {
  const { terms } = encoder;
  if (member.kind !== "range") return terms.at(time, encoder.term(member));
  let number = member.low;
  while (number < member.high && terms.includes(domain, number)) {
    number = domain.kind === "range" ? Math.min(domain.high + 1, member.high) : number + 1;
  }
  return terms.constant(number);
}
