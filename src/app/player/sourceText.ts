/** Reads the text of an algorithm's own source file, for the Source view. */

export interface Piece {
  readonly text: string;
  readonly colour?: "comment" | "string" | "keyword";
}

const TOKEN =
  /(\/\*[^]*?\*\/|\/\/.*)|("(?:[^"\\\n]|\\.)*"|`(?:[^`\\]|\\.)*`)|\b(?:break|case|class|const|continue|do|else|export|for|from|function|if|import|interface|let|new|of|return|switch|throw|try|type|while|yield)\b/g;

export function colouredLines(text: string): Piece[][] {
  const lines: Piece[][] = [[]];
  const add = (part: string, colour?: Piece["colour"]): void =>
    part.split("\n").forEach((piece, at) => {
      if (at > 0) lines.push([]);
      if (piece) lines[lines.length - 1].push({ text: piece, colour });
    });
  let copied = 0;
  for (const { 0: token, 1: comment, 2: string, index } of text.matchAll(TOKEN)) {
    add(text.slice(copied, index));
    add(token, comment ? "comment" : string ? "string" : "keyword");
    copied = index + token.length;
  }
  add(text.slice(copied).trimEnd());
  return lines;
}

/** Where the function for one line of a listing is called: offsets just past each opening bracket. */
export function callsOf(text: string, algorithm: string, line: string): number[] {
  const holder = new RegExp(`const (\\w+) = listing\\(\\s*"${algorithm}"`).exec(text)?.[1];
  if (!holder) return [];
  return Array.from(
    text.matchAll(new RegExp(`\\b${holder}\\.${line}\\(`, "g")),
    (call) => call.index + call[0].length,
  );
}

/** The lines of the file, from 0, that make a step. Null if the listing is not in this text. */
export function siteOf(
  text: string,
  algorithm: string,
  line: string,
): { first: number; last: number } | null {
  const start = callsOf(text, algorithm, line).at(0);
  if (start === undefined) return null;
  let end = start;
  for (let depth = 1; depth > 0 && end < text.length; end++)
    depth += Number(text[end] === "(") - Number(text[end] === ")");
  const lineAt = (offset: number): number => text.slice(0, offset).split("\n").length - 1;
  return { first: lineAt(start), last: lineAt(end) };
}
