/** The operations on BigInt that the language leaves out. */

export function abs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

const LONG = 1n << 512n;
/** So many leading digits, and the cofactors made of them, are exact as floating-point numbers. */
const LEADING_BITS = 48;

/** Never negative; gcd(0, 0) is 0. */
export function gcd(a: bigint, b: bigint): bigint {
  if (b > LONG || b < -LONG) [a, b] = shortened(abs(b), abs(a % b));
  while (b !== 0n) [a, b] = [b, a % b];
  return abs(a);
}

/**
 * Lehmer's method, for a ≥ b: a shorter pair with the same divisors. It runs Euclid's algorithm on the leading digits
 * while they decide the quotients, and then applies those steps at once. No time limit can interrupt a gcd, and
 * Euclid's own takes seconds on the longest numbers that a formula may have.
 */
function shortened(a: bigint, b: bigint): [bigint, bigint] {
  let shift = bitLength(a) - LEADING_BITS;
  while (b > LONG) {
    const leading = a >> BigInt(shift);
    shift = (leading > 0n ? shift + bitLength(leading) : bitLength(a)) - LEADING_BITS;
    let [x, y] = [Number(a >> BigInt(shift)), Number(b >> BigInt(shift))];
    let [p, q, r, s] = [1, 0, 0, 1];
    while (y + r !== 0 && y + s !== 0) {
      const quotient = Math.floor((x + p) / (y + r));
      if (quotient !== Math.floor((x + q) / (y + s))) break;
      [p, q, r, s, x, y] = [r, s, p - quotient * r, q - quotient * s, y, x - quotient * y];
    }
    [a, b] = q === 0 ? [b, a % b] : [BigInt(p) * a + BigInt(q) * b, BigInt(r) * a + BigInt(s) * b];
  }
  return [a, b];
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
