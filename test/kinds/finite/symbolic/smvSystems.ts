import { Budget } from "../../../../src/engine/base/budget";
import { compileSmv } from "../../../../src/kinds/finite/language/smv/compile";
import { SymbolicSystem } from "../../../../src/kinds/finite/symbolic/system";

export function systemOf(body, options = {}) {
  const text = `MODULE main ${body}`;
  const { model, diagnostics } = compileSmv(text);
  if (!model) throw new Error(diagnostics[0].message);
  return { text, system: new SymbolicSystem(model, new Budget(), options) };
}
