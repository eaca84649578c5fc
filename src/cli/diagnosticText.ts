import type { Finding, LineMap, Span, Trace } from "../engine";

/** A longer source line is cut to this many characters around the place. */
const EXCERPT_WIDTH = 120;
/** Of a longer path, this many states are shown from each end. */
const PATH_END_LENGTH = 5;

function excerpt(lines: LineMap, span: Span): string[] {
  const { line, column } = lines.positionOf(span.start);
  const whole = lines.lineText(line);
  // An empty span at the start stands for the file as a whole.
  if (span.end === 0 || whole.trim() === "") return [];
  const from = whole.length > EXCERPT_WIDTH ? Math.max(0, column - 1 - EXCERPT_WIDTH / 2) : 0;
  const before = (from > 0 ? "…" : "") + whole.slice(from, column - 1);
  const rest = whole.slice(column - 1, from + EXCERPT_WIDTH);
  const cut = from + EXCERPT_WIDTH < whole.length ? "…" : "";
  const marks = "^".padEnd(Math.min(span.end - span.start, rest.length), "~");
  const number = String(line).padStart(5);
  // Tabs are kept, so that the caret stands right at any tab width.
  const indent = before.replace(/[^\t]/gu, " ");
  return [`${number} | ${before}${rest}${cut}`, `${" ".repeat(number.length)} | ${indent}${marks}`];
}

/** Not in the form of a counterexample, which a script that reads both streams would count as one. */
function pathLines({ states, positions }: Trace): string[] {
  const rows = states.map((state, index) => {
    const values = Object.entries(state).map(([name, value]) => `${name} = ${value}`);
    return `  state ${BigInt(positions?.[index] ?? index) + 1n}: ${values.join(", ")}`;
  });
  const hidden = rows.length - 2 * PATH_END_LENGTH;
  if (hidden > 1) rows.splice(PATH_END_LENGTH, hidden, positions ? "  …" : `  … ${hidden} more states`);
  return rows;
}

/** `file:line:column: error: …` with the source line, as compilers print it and editors read it. */
export function diagnosticText(file: string, lines: LineMap, finding: Finding): string {
  const located = (span: Span, label: string, message: string): string[] => {
    const { line, column } = lines.positionOf(span.start);
    return [`${file}:${line}:${column}: ${label}: ${message}`, ...excerpt(lines, span)];
  };
  return [
    ...located(finding.span, finding.severity, `${finding.message} [${finding.code}]`),
    ...(finding.related ?? []).flatMap((place) => located(place.span, "note", place.message)),
    ...(finding.fixes ?? []).map((fix) => `  fix: ${fix.title}`),
    ...(finding.trace ? pathLines(finding.trace) : []),
    "",
  ].join("\n");
}
