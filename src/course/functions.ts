/** The Boolean functions of a `.bool` or `.cnf` block. */
import { drain } from "../engine/base/steps";
import { MAX_EXACT_VARIABLES, type SizeClass, sizesOverAllOrders } from "../engine/bdd/orders/allOrders";
import { type BooleanProgram, readBoolean } from "../calculators/obdd/language/program";
import { type Block, SheetError } from "./language/sheet";
import { dialectOf, DocumentLibrary } from "../calculators/obdd/documentLibrary";
import { type FunctionSet, LAB_LIMITS } from "../calculators/obdd/functionSet";
import { POSING_SECONDS, refuseErrors } from "./kind";

export class Functions {
  readonly program: BooleanProgram;
  readonly library: DocumentLibrary;

  constructor(block: Block) {
    const reading = readBoolean(block.text, dialectOf(block));
    refuseErrors(reading.diagnostics, block);
    if (!reading.program?.shown.length) throw new SheetError("This block has no function.", block.span);
    this.program = reading.program;
    this.library = new DocumentLibrary(block.text, reading, reading.program);
  }

  build(order = this.program.order, seconds = POSING_SECONDS): FunctionSet {
    return this.library.build(order, { ...LAB_LIMITS, seconds });
  }

  /** The sizes of the shown functions, smallest first, each with an order. Null if there are too many orders. */
  sizes(): (Pick<SizeClass, "size"> & { readonly order: readonly string[] })[] | null {
    const { order, shown } = this.program;
    if (order.length > MAX_EXACT_VARIABLES) return null;
    const set = this.build();
    return drain(sizesOverAllOrders(set.bdd, set.nodes(shown))).map(({ size, example }) => ({
      size,
      order: [...new Set([...example.map((variable) => set.bdd.labelOf(variable)), ...order])],
    }));
  }
}
