import type { Diagnostic } from "../base/diagnostic";

const SIGNATURES: readonly (readonly [start: string, what: string])[] = [
  ["{\\rtf", "rich text (RTF)"],
  ["%PDF-", "a PDF"],
  ["PK\x03\x04", "a Word document or a ZIP archive"],
];
const WEB_PAGE = /^\s*<(!doctype html|html)/i;
const SAMPLE_LENGTH = 1024;

/** One error for a file that is not plain text, whatever its name says, in place of one for each character. */
export function foreignFormat(text: string): Diagnostic | null {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const what =
    SIGNATURES.find(([start]) => sample.startsWith(start))?.[1] ??
    (WEB_PAGE.test(sample) ? "a web page" : sample.includes("\0") ? "binary data" : null);
  if (what === null) return null;
  const message = `This file is ${what}. Save the model as plain text.`;
  return { severity: "error", code: "not-plain-text", message, span: { start: 0, end: 0 } };
}
