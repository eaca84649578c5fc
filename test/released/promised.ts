/** Reduces a result to what a release promises of it. Both the record and a later result go through here. */
import { afterAll, expect } from "vitest";
import { IS_RECORDING, readRecord, writeRecord } from "./release";

/** Prose and measurements: only their presence and type are promised. */
const FREE =
  "message reason error notes seconds peakMegabytes peakNodes collections reorderings phases invariant";
/** A later release may add to these lists. */
const GROWING = ["diagnostics", "problems", "stderr"];

function typeOf(value) {
  if (Array.isArray(value)) return "<list>";
  if (value === "" || value === null) return value;
  return typeof value === "object" ? mapValues(value, (_, field) => typeOf(field)) : `<${typeof value}>`;
}

function mapValues(record, change) {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(key, value)]));
}

/** As text, so that a state is compared whole and not as a subset. */
const stateText = (state) =>
  Object.entries(state)
    .map((entry) => entry.join("="))
    .join(" ");

function problemText({ line, column, severity, code, message, trace }) {
  const path = trace ? ` by ${trace.states.map(stateText).join(", ")}` : "";
  return `${line}:${column} ${severity} ${code} ${typeOf(message)}${path}`;
}

/** `free` names further fields whose value is not promised. */
export function promised(value, free: string[] = []) {
  if (typeof value === "bigint") return `${value}n`;
  if (Array.isArray(value)) return value.map((each) => promised(each, free));
  if (typeof value !== "object" || value === null) return value;
  return mapValues(value, (key, field) => {
    if (field === undefined) return undefined;
    if ([...FREE.split(" "), ...free].includes(key)) return typeOf(field);
    if (key === "diagnostics" || key === "problems") return field.map(problemText);
    if ((key === "states" || key === "inputs") && Array.isArray(field)) return field.map(stateText);
    return promised(field, free);
  });
}

function allowingAdditions(value) {
  if (Array.isArray(value)) return value.map(allowingAdditions);
  if (typeof value !== "object" || value === null) return value;
  return mapValues(value, (key, field) =>
    GROWING.includes(key) ? expect.arrayContaining(field) : allowingAdditions(field),
  );
}

/** Compares a case with its entry in `recorded/FILE` or, while recording, makes that entry. */
export function recordIn(file: string, cases: string[]) {
  const record = IS_RECORDING ? Object.fromEntries(cases.map((name) => [name, null])) : readRecord(file);
  if (IS_RECORDING) afterAll(() => writeRecord(file, record));
  return (name: string, result: object): void => {
    if (IS_RECORDING) record[name] = JSON.parse(JSON.stringify(result));
    expect(Object.keys(record)).toEqual(cases);
    expect(result).toMatchObject(allowingAdditions(record[name]));
  };
}
