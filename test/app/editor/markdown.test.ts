import { expect, test } from "vitest";
import { factMarkdown, proseMarkdown } from "../../../src/app/editor/markdown";

test("only what stands between backticks is marked up", () => {
  expect(proseMarkdown("<b> [x](y) `a_b` *")).toBe("\\<b\\> \\[x\\]\\(y\\) `a_b` \\*");
});

test("code cannot close its own fence", () => {
  expect(factMarkdown({ code: "a\n```\nb" }, "smv")).toBe("````smv\na\n```\nb\n````");
});
