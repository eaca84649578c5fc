/**
 * Rudell's sifting (1993), a swap a step. Each variable in turn is tried in every position, while the others keep
 * their order, and is left where the diagram was smallest. So the size never grows from one variable to the next.
 *
 * The kernel's own sifting minimises stored nodes and skips positions by bounds;
 * this one minimises the textbook's drawing and tries every position that a class would expect.
 */
import { type Listed, listing } from "../../base/listing";
import { counted, formatCount } from "../../base/numbers";
import type { Steps } from "../../base/steps";
import type { Bdd, BddManager } from "../manager";

/** A direction is given up at twice the size so far, but never below this many nodes. */
const ALWAYS_TRIED = 400;

interface Place {
  /** From 0 at the top. */
  readonly position: number;
  readonly size: number;
}

export type SiftingStep = { readonly algorithm: "obdd-sifting"; readonly size: number } & (
  | { readonly line: "start"; readonly order: readonly string[] }
  | {
      readonly line: "pick";
      readonly nest: "enter";
      readonly order: readonly string[];
      readonly variable: string;
      readonly position: number;
      readonly pass: number;
    }
  | {
      readonly line: "down" | "up";
      readonly variable: string;
      readonly position: number;
      readonly passed: string;
      readonly givesUp: boolean;
    }
  | {
      readonly line: "settle";
      readonly nest: "leave";
      readonly variable: string;
      readonly position: number;
      readonly home: Place;
    }
  | { readonly line: "done"; readonly order: readonly string[]; readonly before: number }
);

type At<Line> = SiftingStep & { readonly line: Line };

const nodes = (size: number): string => counted(size, "node");

const swapText = ({ variable, line, passed, size, givesUp }: At<"up" | "down">): string =>
  `${variable} goes ${line} past ${passed}: ${nodes(size)}.${givesUp ? " That is over twice the least, so it goes no further this way." : ""}`;

const step = listing("obdd-sifting", {
  start: [
    "repeat",
    ({ size }: At<"start">) =>
      `The diagram has ${nodes(size)}. Sifting tries each variable in every position, while the others keep their order.`,
  ],
  pick: [
    "  for each variable x, widest row first",
    ({ pass, variable, position, size }: At<"pick">) =>
      `Pass ${pass}: ${variable} is next. At position ${position + 1}, the diagram has ${nodes(size)}.`,
  ],
  up: ["    swap x up to the top", swapText],
  down: ["    swap x down to the bottom", swapText],
  settle: [
    "    leave x where the size was least",
    ({ variable, position, size, home }: At<"settle">) =>
      position === home.position
        ? `No position is better, so ${variable} goes back to position ${position + 1}: ${nodes(size)}.`
        : `${variable} settles at position ${position + 1}: ${nodes(size)}, down from ${formatCount(home.size)}.`,
  ],
  done: [
    "until a whole pass gains nothing",
    ({ size, before }: At<"done">) =>
      size < before
        ? `Sifting is done: from ${formatCount(before)} to ${nodes(size)}. No move of one variable helps now.`
        : `Sifting is done. No move of one variable improves on ${nodes(size)}.`,
  ],
});

export type Sifting<Result> = Steps<Result, Listed<SiftingStep>>;

/** Sifts the top `rows` variables of the manager. Gives their new order. */
export function* watchedSifting(bdd: BddManager, roots: readonly Bdd[], rows: number): Sifting<string[]> {
  const order = (): string[] =>
    bdd
      .order()
      .slice(0, rows)
      .map((variable) => bdd.labelOf(variable));
  const before = bdd.nodeCount(roots);
  let size = before;
  yield step.start({ order: order(), size });

  for (let pass = 1, previous = Infinity; size < previous; pass++) {
    previous = size;
    for (const { variable, label } of widestFirst(bdd, roots)) {
      const home = { position: bdd.levelOf(variable), size };
      yield step.pick({ nest: "enter", order: order(), variable: label, pass, ...home });
      const best = yield* tryPositions(bdd, roots, rows, home);
      const others = bdd.order().filter((other) => other !== variable);
      bdd.setOrder(others.toSpliced(best.position, 0, variable));
      size = best.size;
      yield step.settle({ nest: "leave", variable: label, home, ...best });
    }
  }
  yield step.done({ order: order(), size, before });
  return order();
}

/** Swaps the variable at `home` to the nearer end and then to the other. Gives the best place on the way. */
function* tryPositions(bdd: BddManager, roots: readonly Bdd[], rows: number, home: Place): Sifting<Place> {
  const variable = bdd.labelOf(bdd.variableAt(home.position));
  let best = home;
  let { position } = home;
  for (const direction of position < rows / 2 ? [-1, 1] : [1, -1]) {
    while (position + direction >= 0 && position + direction < rows) {
      position += direction;
      const passed = bdd.labelOf(bdd.variableAt(position));
      bdd.swapLevels(direction > 0 ? position - 1 : position);
      bdd.budget.tick();
      const size = bdd.nodeCount(roots);
      if (size < best.size) best = { position, size };
      const givesUp =
        (position - home.position) * direction > 0 && size > Math.max(ALWAYS_TRIED, 2 * best.size);
      if (direction < 0) yield step.up({ variable, position, passed, size, givesUp });
      else yield step.down({ variable, position, passed, size, givesUp });
      if (givesUp) break;
    }
  }
  return best;
}

function widestFirst(bdd: BddManager, roots: readonly Bdd[]): { variable: number; label: string }[] {
  const { levels } = bdd.diagram(
    roots.map((node) => ({ label: "", node })),
    { nodeLimit: 0 },
  );
  return levels.toSorted((a, b) => b.nodeCount - a.nodeCount);
}
