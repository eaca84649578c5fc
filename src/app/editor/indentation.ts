/** Where a line belongs: further in after `VAR` or `case`, and back out if it starts with `SPEC` or `esac`. */

export interface Nesting {
  /** Patterns of the words that head a part of the text, the outermost kind of part first. */
  readonly headings: readonly string[];
  /** Patterns of the words or brackets that open and close a block. */
  readonly blocks: readonly Block[];
  /** From the start of a comment to the end of its line. */
  readonly lineComment?: RegExp;
  /** Further lines to indent after. */
  readonly indentsAfter?: RegExp;
}

export type Block = readonly [open: string, close: string];

export const wholeWord = (pattern: string): string => `(?<![\\w$#.-])(?:${pattern})(?![\\w$#-])`;

export const indentOf = (line: string): string => line.slice(0, line.length - line.trimStart().length);

const startsWith = (line: string, pattern: string): boolean => new RegExp(`^\\s*(?:${pattern})`).test(line);

function codeOf({ lineComment }: Nesting, line: string): string {
  return lineComment ? line.replace(lineComment, "") : line;
}

/** Whether the line after this one goes a level further in. */
export function opensLevel(nesting: Nesting, line: string): boolean {
  const code = codeOf(nesting, line).trim();
  const innermost = nesting.headings.at(-1);
  const isHeading = innermost !== undefined && new RegExp(`^${innermost}$`).test(code);
  const isOpen = (block: Block): boolean => openingLine(nesting, block, [line]) !== undefined;
  return isHeading || nesting.blocks.some(isOpen) || nesting.indentsAfter?.test(code) === true;
}

/** The indentation that `line` should go back to, or else its own. `above` gives the lines before it, nearest first. */
export function outdented(nesting: Nesting, line: string, above: Iterable<string>): string {
  const [own, partners] = [indentOf(line), indentOf(partnerOf(nesting, line, above) ?? line)];
  return partners.length < own.length ? partners : own;
}

function partnerOf(nesting: Nesting, line: string, above: Iterable<string>): string | undefined {
  const { headings, blocks } = nesting;
  const block = blocks.find(([, close]) => startsWith(line, close));
  if (block) return openingLine(nesting, block, above);
  const level = headings.findIndex((heading) => startsWith(line, heading));
  if (level < 0) return undefined;
  for (const earlier of above) {
    if (startsWith(earlier, headings[level])) return earlier;
    // The first section of a module stands where its author puts it.
    if (headings.slice(0, level).some((outer) => startsWith(earlier, outer))) break;
  }
  return undefined;
}

/** The nearest line that opens a block and leaves it open. */
function openingLine(nesting: Nesting, [open, close]: Block, above: Iterable<string>): string | undefined {
  const either = new RegExp(`(${open})|${close}`, "g");
  let depth = 1;
  for (const line of above) {
    for (const [, opening] of [...codeOf(nesting, line).matchAll(either)].reverse()) {
      depth += opening ? -1 : 1;
      if (depth === 0) return line;
    }
  }
  return undefined;
}
