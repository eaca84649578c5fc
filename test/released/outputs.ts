/** Ways to read the command's standard output, each of which keeps what is promised and leaves out the prose. */
import { promised } from "./promised";

export const lines = (text: string): string[] => text.split("\n").filter((line) => line !== "");

export const json =
  (...free: string[]) =>
  (text: string) =>
    lines(text).map((line) => promised(JSON.parse(line), free));

export const only = (pattern: RegExp) => (text: string) => text.match(new RegExp(pattern, "gm")) ?? [];

/** NuSMV's layout, with the label of each reason. Notes may come and go. */
export const layout = (text: string) =>
  lines(text)
    .filter((line) => !/^ +(note|checked to be inductive):/.test(line))
    .map((line) => line.replace(/^( +reason:).+/, "$1"));

export const verdictLines = only(/^(\*\*\*|-- (specification|invariant)) .*/);

/** A system of counters may have several runs to a bad state. */
export const byOneMethod = json("states", "inputs");

/** Any method may win, and not every method prints an invariant. */
export const raced = (text: string) =>
  json("states", "inputs", "decidedBy")(text.replace(/,"invariant":"[^"]*"/g, ""));

/** The program's version is not part of an automaton. */
export const hoa = (text: string) => lines(text).filter((line) => !line.startsWith("tool:"));

/** The remarks are the last column, and prose. */
export const csv = (text: string) =>
  text.split(/(?<=\n)/).map((row) => row.replace(/"?Q\d \w+:.*/, "<string>"));

/** The place, severity and code of each diagnostic, and whether anything at all is said of a failure. */
export function complaints(text: string, status: number): string[] {
  const found = [...text.matchAll(/^(\S+): (error|warning): .* \[([\w-]+)\]$/gm)];
  const places = found.map((match) => match.slice(1).join(" "));
  return status === 2 && text !== "" ? ["<string>", ...places] : places;
}
