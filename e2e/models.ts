/** n climbs from 0 to 3 and stays there, so state sᵢ is the one with n = i. */
export const LADDER = `MODULE main
VAR n : 0..3;
ASSIGN
  init(n) := 0;
  next(n) := case n < 3 : n + 1; TRUE : 3; esac;
SPEC E [ n > 0 U n = 3 ]
SPEC EG n < 3
SPEC AG AF n = 0
SPEC EF n = 2
`;

export const LADDER_VERDICTS = ["fails", "fails", "fails", "holds"];

const bits = Array.from({ length: 48 }, (_, bit) => `b${bit}`);

/** A 48-bit counter: reaching its last state takes 2⁴⁸ iterations. */
export const ENDLESS = `MODULE main
VAR ${bits.map((bit) => `${bit} : boolean;`).join(" ")}
ASSIGN
${bits.map((bit, index) => `  init(${bit}) := FALSE; next(${bit}) := ${bit} xor (${["TRUE", ...bits.slice(0, index)].join(" & ")});`).join("\n")}
SPEC EF (b47 & b46)
`;

export const DEADLOCK = `MODULE main
VAR n : 0..2;
INIT n = 0
TRANS next(n) = n + 1
INVARSPEC n < 3
`;
