import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const paths = readdirSync("examples").flatMap((group) =>
  readdirSync(`examples/${group}`).map((file) => `${group}/${file}`),
);

test.each(paths)("%s opens with a title and a blurb, and fits a narrow editor", (path) => {
  const text = readFileSync(`examples/${path}`, "utf8");
  expect(text).toMatch(/^(--|\/\/|\/\*|#|;|c) \S.*\r?\n\1 \S/);
  expect(text.split(/\r?\n/).filter((line) => line.length > 56)).toEqual([]);
});
