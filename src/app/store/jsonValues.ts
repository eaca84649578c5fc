/** Tests for values that come from outside: from a link, a lesson, an archive or the storage. */

export type Shown = Readonly<Record<string, unknown>>;
export type Test = (value: unknown) => boolean;

export function isRecord(value: unknown): value is Shown {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Of the same kind as `example`, as are the fields that both have. */
export function isLike(example: unknown): Test {
  return (value) => {
    if (example === null || example === undefined) return true;
    if (Array.isArray(example)) return Array.isArray(value);
    if (!isRecord(example)) return typeof value === typeof example;
    return isRecord(value) && Object.keys(value).every((key) => isLike(example[key])(value[key]));
  };
}

/** For the choices of a `Tabs`, or plain values. */
export function isOneOf(choices: readonly (string | { readonly value: string })[]): Test {
  return (value) => choices.some((choice) => value === (typeof choice === "string" ? choice : choice.value));
}

export function isIndex(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0;
}

export function isTexts(value: unknown): value is readonly string[] {
  return Array.isArray(value) && value.every((each) => typeof each === "string");
}
