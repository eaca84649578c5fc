/** Whether one formula implies another by its shape alone (Somenzi and Bloem). "No" may only mean "not seen". */
import type { Budget } from "../base/budget";
import type { Ltl } from "./ltlTable";

const MAX_DEPTH = 400;
/** Comparisons for one translation. After them nothing more is seen, which costs only size. */
const EFFORT = 400_000;

export class Implications {
  private readonly known = new Map<number, boolean>();

  constructor(private readonly budget: Budget) {}

  holds(f: Ltl, g: Ltl, depth = 0): boolean {
    this.budget.countWork();
    if (f === g || f.kind === "false" || g.kind === "true") return true;
    const key = f.id * 2 ** 20 + g.id;
    let answer = this.known.get(key);
    if (answer === undefined) {
      if (depth > MAX_DEPTH || this.known.size > EFFORT) return false;
      answer = decide(f, g, (a, b) => this.holds(a, b, depth + 1));
      this.known.set(key, answer);
    }
    return answer;
  }
}

function decide(f: Ltl, g: Ltl, implies: (f: Ltl, g: Ltl) => boolean): boolean {
  if (f.kind === "or") return f.operands.every((operand) => implies(operand, g));
  if (g.kind === "and") return g.operands.every((operand) => implies(f, operand));
  if (f.kind === "and" && f.operands.some((operand) => implies(operand, g))) return true;
  if (g.kind === "or" && g.operands.some((operand) => implies(f, operand))) return true;
  const [[f1, f2], [g1, g2]] = [f.operands, g.operands];
  if (f.kind === "X" && ((g.kind === "X" && implies(f1, g1)) || (g.eventual && implies(f1, g)))) return true;
  if (g.kind === "X" && f.universal && implies(f, g1)) return true;
  if (g.kind === "U" && implies(f, g2)) return true;
  if (f.kind === "V" && implies(f2, g)) return true;
  if (f.kind === "U" && implies(f2, g) && (g.eventual || implies(f1, g.kind === "U" ? g1 : g))) return true;
  if (g.kind === "V" && implies(f, g2) && (f.universal || implies(f.kind === "V" ? f1 : f, g1))) return true;
  return false;
}
