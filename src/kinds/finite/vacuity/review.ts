/**
 * What is worth saying once every verdict is known: which properties hold for the wrong reason, and which
 * arms of a case are never taken. No verdict changes here, and the work is a share of what they took.
 */
import type { Steps } from "../../../engine/base/steps";
import type { Property } from "../model/model";
import { casesOf, idleArms } from "../symbolic/idleArms";
import { warning } from "../checking/health";
import type { LoadedModel } from "../checking/loadedModel";
import type { Finding, PropertyResult } from "../../../engine/runtime/reportTypes";
import { Allowance } from "../../../engine/runtime/allowance";
import { kernelMeter, tentatively } from "../checking/tentative";
import { hiddenStateNote } from "./hiddenStates";
import { findIdleParts, type IdlePart, type TemporalQuery } from "./idleParts";
import type { FiniteOptions } from "../checking/options";

/** In steps of the BDD kernel. The IDE is patient: its verdicts are on the screen while the search goes on. */
const MIN_WORK = { off: 0, bounded: 40_000, patient: 2_000_000, full: Infinity } as const;
const SHARE_OF_WORK = 1 / 8;
const MAX_PARTS_NAMED = 5;

const UNTESTED = "Not tested for vacuity: that would take too long beside the check itself.";

export interface Review {
  /** Those that changed, by the property's index. */
  readonly results: Map<number, PropertyResult>;
  readonly findings: Finding[];
}

export function* reviewVerdicts(
  loaded: LoadedModel,
  verdicts: readonly PropertyResult[],
  health: readonly Finding[],
  { vacuity = "bounded" }: FiniteOptions,
): Steps<Review, unknown> {
  const { bdd, model, budget } = loaded.system;
  const { properties } = model;
  const review: Review = { results: new Map(), findings: [] };
  const allowance = new Allowance(MIN_WORK[vacuity] + SHARE_OF_WORK * bdd.work, {
    meter: kernelMeter(bdd),
  });
  const resultOf = (index: number): PropertyResult => review.results.get(index) ?? verdicts[index];
  const annotate = (index: number, notes: readonly string[], isVacuous = false): void => {
    const result = resultOf(index);
    review.results.set(index, {
      ...result,
      notes: [...result.notes, ...notes],
      vacuous: result.vacuous || isVacuous,
    });
  };
  budget.enter("the search for vacuity");

  const lacksRun = properties.some(({ query }, index) => query.kind === "ltl" && verdicts[index].vacuous);
  const hasNoRun = health.some(({ code }) => code === "no-fair-path" || code === "no-initial-state");
  if (lacksRun && !hasNoRun) {
    const message =
      "No infinite run meets the compassion constraints, so every LTL property holds for want of a run.";
    review.findings.push(
      warning(
        "no-fair-path",
        message,
        model.compassion.map(({ trigger }) => trigger),
      ),
    );
  }
  if (vacuity === "off") return review;

  const mayHide = model.justice.length > 0 || health.some(({ code }) => code === "deadlock");
  for (const [index, { query, span }] of mayHide ? properties.entries() : []) {
    const note = yield* tentatively(
      bdd,
      allowance,
      1 / 4,
      hiddenStateNote(loaded, query, verdicts[index].verdict),
    );
    if (!note) continue;
    annotate(index, [note]);
    if (!hasNoRun) review.findings.push({ severity: "hint", code: "hidden-violation", message: note, span });
  }

  const candidates = [...properties.keys()].filter((index) => {
    const { verdict, vacuous } = resultOf(index);
    return verdict === true && !vacuous && /^(ctl|ltl|invariant)$/.test(properties[index].query.kind);
  });
  const untested: Property[] = [];
  for (const [place, index] of candidates.entries()) {
    const property = properties[index];
    const search = findIdleParts(loaded, property.query as TemporalQuery);
    const parts = yield* tentatively(bdd, allowance, place === candidates.length - 1 ? 1 : 1 / 2, search);
    if (!parts) {
      untested.push(property);
      annotate(index, [UNTESTED]);
    } else if (parts.length > 0) {
      const named = parts.slice(0, MAX_PARTS_NAMED);
      const rest =
        parts.length > named.length
          ? [`${parts.length - named.length} more of its parts do not matter.`]
          : [];
      annotate(
        index,
        [...named.map(({ sentence }) => sentence), ...rest],
        parts.some(({ isSuspect }) => isSuspect),
      );
      review.findings.push(...named.map((part) => vacuityWarning(property, part)));
    }
  }
  if (untested.length > 0) review.findings.push(untestedHint(untested, vacuity === "full"));
  review.findings.push(
    ...((yield* tentatively(bdd, allowance, 1, idleArms(loaded.system.encoder, casesOf(model)))) ?? []),
  );
  return review;
}

function vacuityWarning(
  { span: whole, instance }: Property,
  { span, sentence, isSuspect }: IdlePart,
): Finding {
  const message = instance ? `${sentence.slice(0, -1)} (in \`${instance}\`).` : sentence;
  return { severity: isSuspect ? "warning" : "hint", code: "vacuous", message, span: span ?? whole };
}

function untestedHint([first, ...others]: readonly Property[], wasFull: boolean): Finding {
  const which = others.length > 0 ? `This property and ${others.length} more were` : "This property was";
  const advice = wasFull ? "" : " `munu check --vacuity full` takes the time.";
  const message = `${which} not tested for vacuity, which would take too long.${advice}`;
  return { severity: "hint", code: "vacuity-untested", message, span: first.span };
}
