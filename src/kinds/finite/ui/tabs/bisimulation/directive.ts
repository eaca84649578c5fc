/** What a comment line of the text asks for: `compare: FILE`, `compare: a0 with b0`, or `minimise`. */
export type Directive =
  | { readonly kind: "file"; readonly name: string }
  | { readonly kind: "starts"; readonly starts: readonly [string, string] }
  | { readonly kind: "minimise" };

const LINE = /^[ \t]*(?:--|\/\/|#)[ \t]*(?:compare[ \t]*:(.*)|minimi[sz]e[ \t]*)$/im;

export function directiveOf(text: string): Directive | null {
  const found = LINE.exec(text);
  if (!found) return null;
  const asked = found.at(1)?.trim();
  if (asked === undefined) return { kind: "minimise" };
  const parts = asked.split(/\swith\s/).map((part) => part.trim());
  return parts.length === 2 && !isModelName(asked)
    ? { kind: "starts", starts: [parts[0], parts[1]] }
    : { kind: "file", name: asked };
}

export function isModelName(name: string): boolean {
  return /\.(smv|kripke)$/i.test(name);
}
