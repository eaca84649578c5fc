/**
 * The errors that only values show. As in NuSMV they are judged over the declared domains, so an
 * unreachable state counts. Each comes with a valuation, cut down to the variables that matter.
 */
import type { Diagnostic } from "../../base/diagnostic";
import { type Bdd, FALSE } from "../../bdd/manager";
import type { Expression } from "../finite/expression";
import type { Assignment, Domain } from "../finite/model";
import { type Choice, membersOf } from "./choices";
import { type Encoder, machineTypeOf } from "./encoder";
import { Failures } from "./failures";
import { conditionsOf } from "./structure";
import type { SymbolicSystem } from "./system";
import type { Term } from "./terms";
import { constant, equal } from "./vectors";
import { Witness } from "./witness";

export function findFaults({ model, encoder }: SymbolicSystem): Diagnostic[] {
  const fallible = new Map<Expression, boolean>();
  const faults = new Map<string, Diagnostic>();
  const judge = (find: (failures: Failures) => Diagnostic | null): void => {
    encoder.sweep(() => {
      const fault = find(new Failures(encoder, fallible));
      // A module's text is at fault once, however many instances it has.
      const key = fault && `${fault.code} ${fault.span.start} ${fault.span.end}`;
      if (key && !faults.has(key)) faults.set(key, fault);
      return FALSE;
    });
  };
  const mark = encoder.bdd.mark();
  for (const assignment of model.assignments) {
    judge((failures) => {
      const { scheduler } = model;
      const { value, process } = assignment;
      const applies = scheduler && process !== undefined ? [encoder.layout.is(scheduler, process)] : [];
      const context = value.readsInput ? applies : [];
      return findFailure(encoder, failures, value, context) ?? findOverflow(encoder, assignment, context);
    });
  }
  for (const condition of conditionsOf(model))
    judge((failures) => findFailure(encoder, failures, condition, []));
  encoder.bdd.release(mark);
  return [...faults.values()].sort((a, b) => a.span.start - b.span.start);
}

const when = (values: string): string => (values ? ` when ${values}` : "");

function findFailure(
  encoder: Encoder,
  failures: Failures,
  root: Expression,
  context: Bdd[],
): Diagnostic | null {
  const { bdd, layout, terms } = encoder;
  const failing = bdd.andAll([failures.of(root), ...context]);
  const witness = Witness.of(layout, failing);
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

function findOverflow(encoder: Encoder, { target, value }: Assignment, context: Bdd[]): Diagnostic | null {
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
    const outside = bdd.difference(bdd.andAll([choice.when, ...context]), terms.within(term, domain));
    const witness = Witness.of(layout, outside);
    if (!witness) continue;
    const number = terms.number(term);
    const wrong = witness.valueOf(number);
    const values = witness.explain(bdd.and(outside, equal(bdd, number, constant(wrong))));
    const { span } = choice.member;
    const isInside = value.span.start <= span.start && span.end <= value.span.end;
    return {
      severity: "error",
      code: "out-of-range",
      message: `${target.name} would be ${terms.valueOf(wrong)}${when(values)}`,
      // A definition or a parameter is not wrong in itself, only in this assignment.
      span: isInside ? span : value.span,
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
