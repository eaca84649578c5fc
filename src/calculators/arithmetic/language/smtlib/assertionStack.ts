/** The assertions of a script, and the levels that `push` and `pop` keep them in with their names and sorts. */
import type { Formula } from "../../../../engine/arithmetic/formula";
import type { Names } from "../names";
import type { Sorts } from "./sorts";

interface Mark {
  readonly assertions: number;
  readonly globals: number;
  readonly sorts: number;
  /** One `push` may open several. */
  levels: number;
}

const BOTTOM = { assertions: 0, globals: 0, sorts: 0 };

export class AssertionStack {
  readonly assertions: { readonly formula: Formula; readonly text: () => string }[] = [];
  levels = 0;
  private readonly marks: Mark[] = [];

  constructor(
    private readonly names: Names,
    private readonly sorts: Sorts,
  ) {}

  get isEmpty(): boolean {
    return this.levels + this.assertions.length + this.names.globals.size + this.sorts.count === 0;
  }

  push(levels: number): void {
    const { assertions, names, sorts } = this;
    this.marks.push({
      assertions: assertions.length,
      globals: names.globals.size,
      sorts: sorts.count,
      levels,
    });
    this.levels += levels;
  }

  /** There must be that many levels. */
  pop(levels: number, keepsDeclarations: boolean): void {
    this.levels -= levels;
    for (let left = levels; left > 0;) {
      const mark = this.marks[this.marks.length - 1];
      const taken = Math.min(left, mark.levels);
      left -= taken;
      mark.levels -= taken;
      if (mark.levels === 0) this.marks.pop();
      this.returnTo(mark, keepsDeclarations);
    }
  }

  clear(keepsDeclarations: boolean): void {
    this.marks.length = this.levels = 0;
    this.returnTo(BOTTOM, keepsDeclarations);
  }

  private returnTo({ assertions, globals, sorts }: typeof BOTTOM, keepsDeclarations: boolean): void {
    this.assertions.length = assertions;
    if (keepsDeclarations) return;
    this.names.truncate(globals);
    this.sorts.truncate(sorts);
  }
}
