/** The integers of `#if`: 64 bits wide, signed unless an operand is unsigned. */

export interface Integer {
  readonly value: bigint;
  readonly isUnsigned: boolean;
}

const BITS = 64;

export function integer(value: bigint | boolean, isUnsigned = false): Integer {
  return { value: (isUnsigned ? BigInt.asUintN : BigInt.asIntN)(BITS, BigInt(value)), isUnsigned };
}

const NUMBER = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)(u?l{0,2}|l{1,2}u)$/i;
const ESCAPES: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };

/** Null if the text is no integer or character that fits. */
export function literal(text: string): Integer | null {
  const [, digits, suffix] = NUMBER.exec(text) ?? [];
  if (digits === undefined) return character(text);
  const value = BigInt(digits.replace(/^0(?=\d)/, "0o"));
  if (value >> BigInt(BITS) > 0n) return null;
  return integer(value, /u/i.test(suffix) || value >> BigInt(BITS - 1) > 0n);
}

/** Past ASCII, C leaves the sign to the compiler. */
function character(text: string): Integer | null {
  const match = /^'(?:([^\\'])|\\(['"?\\])|\\([abtnvfr])|\\([0-7]{1,3})|\\x([\da-fA-F]+))'$/.exec(text);
  if (!match) return null;
  const [, plain, escaped, control, octal, hexadecimal] = match;
  const code =
    (plain ?? escaped)?.charCodeAt(0) ?? ESCAPES[control] ?? parseInt(octal ?? hexadecimal, octal ? 8 : 16);
  return code < 128 ? integer(BigInt(code)) : null;
}

export function unary(operator: string, { value, isUnsigned }: Integer): Integer {
  if (operator === "!") return integer(value === 0n);
  return integer(operator === "-" ? -value : operator === "~" ? ~value : value, isUnsigned);
}

const OPERATIONS: Readonly<Record<string, (a: bigint, b: bigint) => bigint | boolean>> = {
  "*": (a, b) => a * b,
  "/": (a, b) => (b === 0n ? 0n : a / b),
  "%": (a, b) => (b === 0n ? 0n : a % b),
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "&": (a, b) => a & b,
  "^": (a, b) => a ^ b,
  "|": (a, b) => a | b,
  "&&": (a, b) => a !== 0n && b !== 0n,
  "||": (a, b) => a !== 0n || b !== 0n,
};

/** Why C gives the operation no value, if it does not. */
export function faultOf(operator: string, { value }: Integer): string | null {
  if (operator === "/" || operator === "%") return value === 0n ? "This divides by zero." : null;
  const isShift = operator === "<<" || operator === ">>";
  return isShift && (value < 0n || value >= BITS)
    ? `A shift is by 0 to ${BITS - 1} bits, not ${value}.`
    : null;
}

/** Where there is a fault, only the result's signedness has a meaning. */
export function binary(operator: string, left: Integer, right: Integer): Integer {
  if (operator === "<<" || operator === ">>") {
    const bits = faultOf(operator, right) ? 0n : right.value;
    return integer(operator === "<<" ? left.value << bits : left.value >> bits, left.isUnsigned);
  }
  const isUnsigned = left.isUnsigned || right.isUnsigned;
  const [a, b] = [left, right].map(({ value }) => integer(value, isUnsigned).value);
  const result = OPERATIONS[operator](a, b);
  return integer(result, isUnsigned && typeof result === "bigint");
}
