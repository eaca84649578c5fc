import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ExerciseFile } from "../../src/course/exercises";

const sheet = (question) => new ExerciseFile(`munu exercise 1\n# T\n## Q\n@kind spurious\n${question}`);

test("each wrong answer about a given model is told why", () => {
  const file = sheet(
    `@formula AG !error\n\`\`\`m.kripke\n${readFileSync("examples/abstraction/dead-end.kripke", "utf8")}\`\`\``,
  );
  const judged = [
    "spurious {s9}",
    "s9",
    "real",
    "spurious {s7, s9}",
    "spurious {s8, s9}",
    "spurious",
    "spurious {s77}",
  ].map((answer) => file.judge(0, "1", answer, 5));
  expect(judged.map(({ verdict }) => verdict).join(" ")).toBe(
    "right right wrong wrong wrong unreadable unreadable",
  );
  expect(judged[2].message).toContain("{s1, s2} → {s4, s5} → {s9} → {}");
  expect(judged[3].message).toContain("bad state");
});

test.each(["AG !goal", "AF goal"])(
  "the solution for %s is what a walk along the drawn edges finds",
  (formula) => {
    const file = sheet(`@groups 3\n@formula ${formula}`);
    const solutions = ["1", "2", "3", "4", "5", "6"].map((seed) => {
      const { posed } = file.question(0, seed);
      const { graph, names, groups, path } = posed.task;
      const loop = /loop is `(.*?)`/.exec(posed.statement)?.[1].split(", ") ?? [];
      const walk = [...path.replace(", …", "").split(", "), ...names.flatMap(() => loop)];
      const inside = (name) => groups.find((group) => group.name === name).states;
      let reached = inside(walk[0]).filter((state) => graph.states[state].initial);
      const breaks = walk.slice(1).some((name) => {
        const next = inside(name).filter((state) =>
          graph.edges.some(({ from, to }) => to === state && reached.includes(from)),
        );
        if (next.length > 0) reached = next;
        return next.length === 0;
      });
      expect(posed.solution()).toBe(
        breaks ? `spurious {${reached.map((state) => names[state]).join(", ")}}` : "real",
      );
      return breaks;
    });
    expect(new Set(solutions).size).toBe(2);
  },
);
