import type { CheckReport, Chores, LineMap, Profile, Trace } from "../engine";

export interface Cost {
  readonly seconds: number;
  /** Of the whole process so far. */
  readonly peakMegabytes: number;
}

function traceJson(trace: Trace | undefined): object | undefined {
  if (!trace) return undefined;
  return {
    states: trace.states,
    loopStart: trace.loopStart,
    inputs: trace.inputs,
    movers: trace.movers,
    positions: trace.positions,
    rows: trace.rows,
  };
}

function profileJson(profile: Profile | undefined): object | undefined {
  const totals = ({ count, seconds }: Chores): object => ({ count, seconds });
  return (
    profile && {
      peakNodes: profile.peakNodes,
      collections: totals(profile.collections),
      reorderings: totals(profile.reorderings),
      phases: profile.phases.map(({ name, seconds, iterations }) => ({ name, seconds, iterations })),
      order: profile.order,
    }
  );
}

/** One line. Outside scripts depend on these fields, so each is named here and none is passed through. */
export function reportJson(file: string, lines: LineMap, report: CheckReport, cost?: Cost): string {
  const record = {
    file,
    diagnostics: report.diagnostics.map((finding) => ({
      severity: finding.severity,
      code: finding.code,
      ...lines.positionOf(finding.span.start),
      message: finding.message,
      trace: traceJson(finding.trace),
    })),
    reachable: report.reachable,
    properties: report.properties.map((property) => ({
      kind: property.kind,
      name: property.name,
      text: property.text,
      instance: property.instance,
      line: lines.positionOf(property.span.start).line,
      verdict: property.verdict,
      reason: property.reason,
      vacuous: property.vacuous,
      notes: property.notes,
      method: property.method,
      decidedBy: property.decidedBy,
      invariant: property.invariant,
      refinement: property.refinement,
      trace: traceJson(property.trace),
      ending: property.ending && { message: property.ending.sentence, trap: property.ending.trap },
    })),
    limitReached: report.limitReached,
    stats: cost && { ...cost, ...profileJson(report.profile) },
  };
  return `${JSON.stringify(record)}\n`;
}
