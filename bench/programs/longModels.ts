/** SMV models that are long but not deep, by their number of parts. Every property in them holds. */
function repeated(count: number, separator: string, part: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => part(index)).join(separator);
}

const HEAD = "MODULE main\nVAR n : 0..65535; p : boolean;\n";

export const LONG_MODELS: Readonly<Record<string, (size: number) => string>> = {
  "conjuncts in INIT": (size) => `${HEAD}INIT ${repeated(size, "\n& ", (i) => `n != ${i}`)}\nSPEC n != 7`,
  "conjuncts in TRANS": (size) =>
    `${HEAD}TRANS ${repeated(size, "\n& ", (i) => `(n = ${i} -> next(p))`)}\nSPEC n = 7 -> AX p`,
  "conjuncts in a property": (size) =>
    `${HEAD}INVAR n >= ${size}\nINVARSPEC ${repeated(size, "\n& ", (i) => `n != ${i}`)}`,
  "temporal conjuncts": (size) => `${HEAD}SPEC ${repeated(size, "\n& ", (i) => `EX n = ${i}`)}`,
  "bracketed conjuncts": (size) =>
    `${HEAD}INIT ${repeated(size, "\n", (i) => `(n != ${i} &`)} p${")".repeat(size)}\nSPEC n != 7`,
  "bracketed temporal conjuncts": (size) =>
    `${HEAD}SPEC ${repeated(size, "\n", (i) => `(EX n = ${i} &`)} TRUE${")".repeat(size)}`,
  "disjuncts in TRANS": (size) =>
    `${HEAD}TRANS ${repeated(size, "\n| ", (i) => `next(n) = ${i}`)}\nSPEC AX n < ${size}`,
  "case arms": (size) =>
    `${HEAD}ASSIGN next(n) := case\n${repeated(size, "\n", (i) => `n = ${i} : ${i >> 1};`)}\nTRUE : 0; esac;\nSPEC AF n = 0`,
  "case arms without a default": (size) =>
    `MODULE main\nVAR s : {${repeated(size, ", ", (i) => `s${i}`)}};\nASSIGN next(s) := case\n${repeated(size, "\n", (i) => `s = s${i} : s${i >> 1};`)}\nesac;\nSPEC AF s = s0`,
  conditionals: (size) =>
    `${HEAD}ASSIGN next(n) := ${repeated(size, "\n", (i) => `n = ${i} ? ${i >> 1} :`)} 0;\nSPEC AF n = 0`,
  "set members": (size) => `${HEAD}ASSIGN next(n) := {${repeated(size, ", ", String)}};\nSPEC AX n < ${size}`,
  definitions: (size) =>
    `${HEAD}DEFINE d0 := p;\n${repeated(size, "\n", (i) => `d${i + 1} := !d${i};`)}\nSPEC d${size} | !d${size}`,
  sections: (size) => `${HEAD}${repeated(size, "\n", (i) => `INIT n != ${i}`)}\nSPEC n != 7`,
};
