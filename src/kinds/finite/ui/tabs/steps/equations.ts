import { type Call, isLeast, iterateName } from "./runIndex";

export function equation(call: Call): string {
  const binder = call.algorithm === "bounded" ? "" : `${isLeast(call) ? "μ" : "ν"}${call.variable}. `;
  return binder + call.start.equation.body;
}

/** The body in a round, with each variable replaced by the iterate that it then stands for. */
export function instanceOf(call: Call, round: number): string {
  const valueOf = (name: string): string => {
    let at: Call["within"] = { call, round };
    while (at && at.call.variable !== name) at = at.call.within;
    return at ? iterateName(at.call, at.round - 1) : name;
  };
  const { body, pieces = [body] } = call.start.equation;
  return pieces.map((piece, at) => (at % 2 ? valueOf(piece) : piece)).join("");
}
