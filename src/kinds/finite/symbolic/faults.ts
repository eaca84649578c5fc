/**
 * The errors that only values show. As in NuSMV they are judged over the declared domains, so an
 * unreachable state counts. Each comes with a valuation, cut down to the variables that matter.
 */
import type { Diagnostic } from "../../../engine/base/diagnostic";
import { drain } from "../../../engine/base/steps";
import { type Bdd, FALSE, TRUE } from "../../../engine/bdd/manager";
import type { Expression } from "../model/expression";
import type { Assignment, Condition, Domain, FiniteModel } from "../model/model";
import { type Choice, membersOf } from "./choices";
import { isPossible } from "./domains";
import { type Encoder, machineTypeOf } from "./encoder";
import { type Culprit, Failures } from "./failures";
import { casesOf, idleArms } from "./idleArms";
import { observationsOf } from "./structure";
import type { SymbolicSystem } from "./system";
import type { Term } from "./terms";
import { constant, equal } from "../../../engine/arithmetic/vectors";
import { Witness } from "./witness";

/** One clause can be wrong in several places. Past this many, the first ones are enough to go on with. */
const MAX_FAULTS_A_CLAUSE = 8;

/** The faults of the whole model or, given `only`, of those expressions over it. */
export function findFaults(system: SymbolicSystem, only?: readonly Expression[]): Diagnostic[] {
  const { model } = system;
  if (only) return faultsOf(system, [], only);
  const joined = [
    clausesOf(model, "init", model.initialConditions),
    clausesOf(model, "always", model.stateConditions),
  ];
  return faultsOf(system, joined, stepClausesOf(model));
}

/** Of a model that lacks some of its clauses: the faults that none of those could have absorbed. */
export function findCertainFaults(system: SymbolicSystem): Diagnostic[] {
  const { model } = system;
  return faultsOf(
    system,
    [],
    stepClausesOf(model),
    model.assignments.filter(({ kind }) => kind !== "next"),
  );
}

function clausesOf(model: FiniteModel, kind: Assignment["kind"], conditions: readonly Condition[]): Clause[] {
  return [
    ...model.assignments.filter((assignment) => assignment.kind === kind),
    ...conditions.map(({ expression }) => expression),
  ];
}

function stepClausesOf(model: FiniteModel): Clause[] {
  return [...clausesOf(model, "next", model.transitionConditions), ...observationsOf(model)];
}

/** Each list of `joined` is one conjunction: where a clause is false, a failure in another is absorbed. */
function faultsOf(
  { model, encoder }: SymbolicSystem,
  joined: readonly (readonly Clause[])[],
  separate: readonly Clause[],
  forRangeOnly: readonly Clause[] = [],
): Diagnostic[] {
  const { bdd, layout } = encoder;

  // A module's text is at fault once, however many instances it has.
  const faults = new Map<string, Diagnostic>();
  const record = (fault: Diagnostic): void => {
    const key = `${fault.code} ${fault.span.start} ${fault.span.end}`;
    if (!faults.has(key)) faults.set(key, fault);
  };

  const judge = (clauses: readonly Clause[], knownUnrefuted?: Bdd): void => {
    const mark = bdd.mark();
    let unrefuted = knownUnrefuted;
    for (const clause of clauses) {
      if (!rootOf(clause).canFail && !("target" in clause)) continue;
      encoder.sweep(() => {
        const failures = new Failures(encoder);
        const turn =
          "target" in clause && model.scheduler && clause.process !== undefined && clause.value.readsInput
            ? layout.is(model.scheduler, clause.process)
            : TRUE;
        const root = rootOf(clause);
        const failing = bdd.and(turn, failures.of(root));
        if (isPossible(layout, failing)) {
          unrefuted ??= bdd.andAll(
            clauses.map((other) => bdd.or(holds(encoder, other), failures.of(rootOf(other)))),
          );
          findFailures(encoder, failures, root, failing, unrefuted).forEach(record);
        }
        if ("target" in clause) findOverflows(encoder, clause, bdd.difference(turn, failing)).forEach(record);
        return unrefuted ?? TRUE;
      });
    }
    bdd.release(mark);
  };

  for (const clauses of joined) judge(clauses);
  judge(separate, TRUE);
  judge(forRangeOnly, FALSE);
  // The arm that was meant to cover the rest often repeats an earlier one.
  const uncovered = new Set(
    [...faults.values()].filter(({ code }) => code === "uncovered-case").map(({ span }) => span.start),
  );
  if (uncovered.size > 0) {
    const cases = casesOf(model).filter(({ span }) => uncovered.has(span.start));
    const mark = bdd.mark();
    drain(idleArms(encoder, cases)).forEach(record);
    bdd.release(mark);
  }
  return [...faults.values()].sort((a, b) => a.span.start - b.span.start);
}

type Clause = Assignment | Expression;

const rootOf = (clause: Clause): Expression => ("target" in clause ? clause.value : clause);

/** Where a clause about one state is true. */
function holds(encoder: Encoder, clause: Clause): Bdd {
  return "target" in clause ? encoder.assigns(clause, "current") : encoder.holds(clause);
}

const when = (values: string): string => (values ? ` when ${values}` : "");

function findFailures(
  encoder: Encoder,
  failures: Failures,
  root: Expression,
  failing: Bdd,
  context: Bdd,
): Diagnostic[] {
  const { bdd, layout } = encoder;
  const found: Diagnostic[] = [];
  for (let rest = bdd.and(failing, context); found.length < MAX_FAULTS_A_CLAUSE;) {
    const witness = Witness.of(layout, rest);
    if (!witness) break;
    const { node, time, where } = failures.blame(root, (f, at) => witness.satisfies(f, at));
    found.push(describeFailure(encoder, witness, { node, time }, bdd.and(failing, where)));
    rest = bdd.difference(rest, where);
  }
  return found;
}

function describeFailure(
  encoder: Encoder,
  witness: Witness,
  { node, time }: Omit<Culprit, "where">,
  guilty: Bdd,
): Diagnostic {
  const { bdd, terms } = encoder;
  const fault = (code: string, message: string): Diagnostic => ({
    severity: "error",
    code,
    message,
    span: node.span,
  });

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
    return fault(node.cause, `the index is outside ${node.indexes ?? "the array"}${when(values)}`);
  const uncovered = fault(node.cause, values ? `no arm covers ${values}` : "no arm is ever taken");
  return node.fix ? { ...uncovered, fixes: [node.fix] } : uncovered;
}

type Bounded = Domain & { kind: "range" | "enumeration" };

/** An enumeration with more values is cut short in a message. */
const MAX_VALUES_SHOWN = 8;

function typeText(domain: Bounded): string {
  if (domain.kind === "range") return `${domain.low}..${domain.high}`;
  const rest = domain.values.length > MAX_VALUES_SHOWN ? ", …" : "";
  return `{${domain.values.slice(0, MAX_VALUES_SHOWN).join(", ")}${rest}}`;
}

function findOverflows(
  encoder: Encoder,
  { target, value, span: whole }: Assignment,
  context: Bdd,
): Diagnostic[] {
  const { bdd, layout, terms } = encoder;
  const { domain } = target;
  if (domain.kind !== "range" && domain.kind !== "enumeration") return [];
  const isSafe = (member: Expression): boolean => {
    if (member.kind === "variable") return member.variable.domain === domain;
    return member.kind === "constant" && terms.includes(domain, member.value);
  };
  const members = membersOf(value);
  bdd.budget.countWork(members.length);
  if (members.every(isSafe)) return [];
  const found: Diagnostic[] = [];
  for (const choice of encoder.choices(value)) {
    if (isSafe(choice.member) || found.length === MAX_FAULTS_A_CLAUSE) continue;
    const term = candidateOf(encoder, choice, domain);
    const outside = bdd.difference(bdd.and(choice.when, context), terms.within(term, domain));
    const witness = Witness.of(layout, outside);
    if (!witness) continue;
    const number = terms.number(term);
    const wrong = witness.valueOf(number);
    const values = witness.explain(bdd.and(outside, equal(bdd, number, constant(wrong))));
    const { span } = choice.member;
    const isInside = whole.start <= span.start && span.end <= whole.end;
    found.push({
      severity: "error",
      code: "out-of-range",
      message: `${target.name} would be ${terms.valueOf(wrong)}${when(values)}, outside its type ${typeText(domain)}`,
      // A definition or a parameter is not wrong in itself, only in this assignment.
      span: isInside ? span : whole,
      related: [{ span: target.span, message: `${target.name} is declared here` }],
    });
  }
  return found;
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
