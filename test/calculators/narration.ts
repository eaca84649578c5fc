import { expect } from "vitest";

/** A recorded step has a whole sentence, and lights one line of its own pseudo-code. */
export function expectNarrated({ caption, code, line }) {
  expect(caption).toMatch(/^\S.*\.$/);
  expect(caption).not.toMatch(/undefined|NaN|\[object/);
  expect(code.filter(({ lines }) => lines.includes(line))).toHaveLength(1);
}
