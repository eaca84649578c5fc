import type { LineMap } from "../base/source";
import type { CheckReport, Trace } from "./reportTypes";

function traceRecord(trace: Trace | undefined): object | undefined {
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

/** A report as `--json` and the library give it. Outside programs depend on these fields, so each is named here. */
export function reportRecord(lines: LineMap, report: CheckReport): object {
  return {
    diagnostics: report.diagnostics.map((finding) => ({
      severity: finding.severity,
      code: finding.code,
      ...lines.positionOf(finding.span.start),
      message: finding.message,
      trace: traceRecord(finding.trace),
    })),
    reachable: report.reachable,
    properties: report.properties.map((property) => ({
      kind: property.kind,
      name: property.name,
      text: property.text,
      instance: property.instance,
      line: lines.positionOf(property.span.start).line,
      verdict: property.verdict,
      exact: property.exact,
      certified: property.certified,
      reason: property.reason,
      vacuous: property.vacuous,
      notes: property.notes,
      method: property.method,
      decidedBy: property.decidedBy,
      invariant: property.invariant,
      refinement: property.refinement,
      trace: traceRecord(property.trace),
      evidence: property.evidence,
      steps: property.steps,
      ending: property.ending && { message: property.ending.sentence, trap: property.ending.trap },
    })),
    limitReached: report.limitReached,
  };
}
