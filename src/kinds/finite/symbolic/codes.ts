/**
 * How a domain's values are written in bits. An enumeration's value is its place in the list. A
 * number is its own low bits in two's complement, as many as tell the domain's values apart, so that
 * `n.2` has weight 4 in every variable, whatever its range starts at.
 */
import { bitLength } from "../../../engine/arithmetic/integers";
import type { Value } from "../model/expression";
import type { Domain, Variable } from "../model/model";

export function sizeOf(domain: Domain): bigint {
  switch (domain.kind) {
    case "boolean":
      return 2n;
    case "range":
      return BigInt(domain.high - domain.low + 1);
    case "enumeration":
      return BigInt(domain.values.length);
    case "word":
      return 1n << BigInt(domain.width);
  }
}

export function bitCount(domain: Domain): number {
  return bitLength(sizeOf(domain) - 1n);
}

/** A Kripke structure's one variable has thousands of values, and each step of a trace encodes some. */
const placesByDomain = new WeakMap<Domain, ReadonlyMap<string | number, number>>();

/** The code of a value, or null if the domain lacks it. */
export function encodeValue(domain: Domain, value: Value | undefined): bigint | null {
  switch (domain.kind) {
    case "boolean":
      return typeof value === "boolean" ? BigInt(value) : null;
    case "range":
      if (typeof value !== "number" || value < domain.low || value > domain.high) return null;
      return BigInt.asUintN(bitCount(domain), BigInt(value));
    case "enumeration": {
      const places = placesByDomain.get(domain) ?? new Map(domain.values.map((one, place) => [one, place]));
      placesByDomain.set(domain, places);
      const place = places.get(value as string | number);
      return place === undefined ? null : BigInt(place);
    }
    case "word": {
      if (typeof value !== "bigint") return null;
      const code = BigInt.asUintN(domain.width, value);
      return decodeValue(domain, code) === value ? code : null;
    }
  }
}

export function decodeValue(domain: Domain, code: bigint): Value {
  switch (domain.kind) {
    case "boolean":
      return code === 1n;
    case "range":
      return domain.low + Number(BigInt.asUintN(bitCount(domain), code - BigInt(domain.low)));
    case "enumeration":
      return domain.values[Number(code)];
    case "word":
      return domain.signed ? BigInt.asIntN(domain.width, code) : code;
  }
}

/** The bit of a variable that has weight 2^position. */
export interface Bit {
  readonly variable: Variable;
  readonly position: number;
}

/** Most significant first. */
export function bitsOf(variable: Variable): Bit[] {
  const count = bitCount(variable.domain);
  return Array.from({ length: count }, (_, place) => ({ variable, position: count - 1 - place }));
}

export function labelOf({ variable, position }: Bit): string {
  return variable.domain.kind === "boolean" ? variable.name : `${variable.name}.${position}`;
}
