import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

/** A built checkout of a release, to test or to record in place of this one. */
export const RELEASE = process.env.MUNU_RELEASE && resolve(process.env.MUNU_RELEASE);
export const IS_RECORDING = Boolean(process.env.MUNU_RECORD);
if (IS_RECORDING && !RELEASE) throw new Error("Only a release is recorded: name its folder in MUNU_RELEASE.");

export const INPUTS = join(import.meta.dirname, "inputs");
export const RECORDED = join(import.meta.dirname, "recorded");

export const input = (name: string): string => readFileSync(join(INPUTS, name), "utf8");

export const readRecord = (name: string) => JSON.parse(readFileSync(join(RECORDED, name), "utf8"));

/** Prettier lays it out. */
export function writeRecord(name: string, cases: object): void {
  const lines = Object.entries(cases).map((entry) => entry.map((part) => JSON.stringify(part)).join(": "));
  writeFileSync(join(RECORDED, name), `{\n${lines.join(",\n")}\n}\n`);
}
