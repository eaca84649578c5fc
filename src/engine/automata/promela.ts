/** Atoms as expressions of Promela, for a never claim. One that Spin could not read gets a name of its own. */

export interface PromelaAtom {
  readonly positive: string;
  readonly negative: string;
  /** The atom, if `positive` is only a name for it. */
  readonly standsFor: string | null;
}

/** The keywords that are no expression. `timeout` and `np_` are, so they are not here. */
const RESERVED = new Set(
  `active assert atomic bit bool break byte c_code c_decl c_expr c_state c_track chan d_step D_proctype
  do else empty enabled eval fi for full get_priority goto hidden if init inline int len local ltl
  mtype nempty never nfull notrace od of pc_value pid printf printm priority proctype provided return
  run select set_priority short show trace typedef unless unsigned xr xs`.split(/\s+/),
);
const FUNCTIONS = /^(len|enabled|pc_value|get_priority)$/;
const CONSTANT = /^(true|false|skip|\d+)$/;
/** The claim's own labels. */
const LABEL = /^(T0|accept)_(init|S\d+)$/;
const TOKEN = /[A-Za-z_]\w*|\d+|[<>!=]=|<<|>>|&&|\|\||\S/g;
const INFIX = /^([-+*/%<>&|^.@]|[<>!=]=|<<|>>|&&|\|\|)$/;
const SPELLINGS = new Map(
  Object.entries({ "=": "==", mod: "%", TRUE: "true", True: "true", FALSE: "false", False: "false" }),
);

export function promelaAtoms(atoms: readonly string[]): PromelaAtom[] {
  const taken = new Set(atoms.flatMap((atom) => atom.match(/\w+/g) ?? []));
  return atoms.map((atom) => {
    // Spin refuses `!empty(c)` and `!full(c)`.
    const [, not, test] = /^(n?)((?:empty|full)\(\w+(?:\[\w+\])?\))$/.exec(atom) ?? [];
    if (test) return { positive: atom, negative: not ? test : `n${test}`, standsFor: null };
    const isWord = /^\w+$/.test(atom);
    const written = isWord ? atom : atom.replace(TOKEN, (token) => SPELLINGS.get(token) ?? token);
    if (isExpression(written) && !CONSTANT.test(written)) {
      const positive = isWord ? written : `(${written})`;
      return { positive, negative: `!${positive}`, standsFor: null };
    }
    let name = `p_${atom.replace(/\W+/g, "_").slice(0, 40)}`;
    while (taken.has(name)) name += "_";
    taken.add(name);
    return { positive: name, negative: `!${name}`, standsFor: atom };
  });
}

function isExpression(text: string): boolean {
  // To Spin each of these is one token, and none of an expression.
  if (/--|\+\+|!!|\/[/*]/.test(text)) return false;
  const tokens = text.match(TOKEN) ?? [];
  const closers: string[] = [];
  let isAfterOperand = false;
  for (const [at, token] of tokens.entries()) {
    const isAfterName = /^[A-Za-z_]/.test(tokens[at - 1] ?? "");
    if (
      /^[.@]$/.test(token) &&
      !(/^[A-Za-z_]/.test(tokens[at + 1] ?? "") && (isAfterName || tokens[at - 1] === "]"))
    )
      return false;
    if (!isAfterOperand) {
      if (token === "(") closers.push(")");
      else if (isOperand(token)) isAfterOperand = true;
      else if (!/^[-!~]$/.test(token) && !(FUNCTIONS.test(token) && tokens[at + 1] === "(")) return false;
    } else if (token === closers.at(-1)) closers.pop();
    else {
      if (token === "[" && isAfterName) closers.push("]");
      else if (!INFIX.test(token)) return false;
      isAfterOperand = false;
    }
  }
  return isAfterOperand && closers.length === 0;
}

function isOperand(token: string): boolean {
  return /^\w+$/.test(token) && !RESERVED.has(token) && !LABEL.test(token);
}
