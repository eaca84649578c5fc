import { type Grade, GRADES, type Judged } from "./suite";

export function countOf(results: readonly Judged[], grade: Grade): number {
  return results.flatMap((result) => result.outcomes).filter((outcome) => outcome.grade === grade).length;
}

/** The gravest come last, next to the table. */
function remarks(results: readonly Judged[]): string[] {
  const order: Grade[] = ["agreed", "unknown", "refused", "crashed", "wrong"];
  const lines = order.flatMap((grade) =>
    results.flatMap(({ item, outcomes }) =>
      outcomes
        .filter((outcome) => outcome.grade === grade && outcome.remark)
        .map(({ remark }) => `${(grade === "agreed" ? "note" : grade).padEnd(8)} ${item.name}: ${remark}`),
    ),
  );
  return [...new Set(lines)];
}

function missingFeatures(results: readonly Judged[]): string[] {
  const counts = new Map<string, number>();
  for (const { missing } of results.flatMap((result) => result.outcomes))
    if (missing) counts.set(missing, (counts.get(missing) ?? 0) + 1);
  return [...counts].map(([missing, count]) => `unknown  ${count} × ${missing}`);
}

function table(results: readonly Judged[]): string[] {
  const row = (label: string, part: readonly Judged[]): string[] => [
    label,
    String(part.length),
    ...GRADES.map((grade) => String(countOf(part, grade))),
    part.reduce((sum, result) => sum + result.seconds, 0).toFixed(1),
  ];
  const inGroup = (group: string): Judged[] => results.filter((result) => result.item.group === group);
  const groups = [...new Set(results.map((result) => result.item.group))].sort();
  const rows = [
    ["suite", "files", ...GRADES, "seconds"],
    ...groups.map((group) => row(group, inGroup(group))),
    row("total", results),
  ];
  const width = Math.max(...rows.map(([label]) => label.length));
  return rows.map(
    ([label, ...cells]) => label.padEnd(width) + cells.map((cell) => cell.padStart(9)).join(""),
  );
}

export function summaryText(results: readonly Judged[]): string {
  const failed = countOf(results, "wrong") + countOf(results, "crashed");
  const open = countOf(results, "unknown") + countOf(results, "refused");
  return [
    ...missingFeatures(results),
    ...remarks(results),
    "",
    ...table(results),
    "",
    `conformance: ${countOf(results, "agreed")} passed, ${failed} failed, ${open} skipped`,
  ].join("\n");
}
