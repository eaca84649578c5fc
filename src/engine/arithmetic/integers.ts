/** The operations on BigInt that the language leaves out. */

export function abs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

/** Never negative; gcd(0, 0) is 0. */
export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return abs(a);
}

export function floorDiv(a: bigint, b: bigint): bigint {
  const quotient = a / b;
  return a % b !== 0n && a < 0n !== b < 0n ? quotient - 1n : quotient;
}

export function ceilDiv(a: bigint, b: bigint): bigint {
  return -floorDiv(-a, b);
}

/** The remainder from 0 to |m| − 1, as SMT-LIB defines it. */
export function mod(a: bigint, m: bigint): bigint {
  const remainder = a % m;
  return remainder < 0n ? remainder + abs(m) : remainder;
}

/** The x from 0 to m − 1 with a·x ≡ 1 (mod m). `a` and `m` must be coprime. */
export function inverseModulo(a: bigint, m: bigint): bigint {
  let [r, nextR, x, nextX] = [m, mod(a, m), 0n, 1n];
  while (nextR !== 0n) {
    const quotient = r / nextR;
    [r, nextR, x, nextX] = [nextR, r - quotient * nextR, nextX, x - quotient * nextX];
  }
  return mod(x, m);
}

/** The binary digits of |n|; none for 0. */
export function bitLength(n: bigint): number {
  const digits = abs(n).toString(16);
  return 4 * digits.length - (Math.clz32(parseInt(digits[0], 16)) - 28);
}
