import type { CheckReport, Chores, LineMap, Profile } from "../engine";
import { reportRecord } from "../engine/runtime/reportRecord";

export interface Cost {
  readonly seconds: number;
  /** Of the whole process so far. */
  readonly peakMegabytes: number;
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

/** One line. */
export function reportJson(file: string, lines: LineMap, report: CheckReport, cost?: Cost): string {
  const record = {
    file,
    ...reportRecord(lines, report),
    stats: cost && { ...cost, ...profileJson(report.profile) },
  };
  return `${JSON.stringify(record)}\n`;
}
