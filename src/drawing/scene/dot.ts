/** A string of the DOT language that Graphviz shows as it is. */
export function dotString(text: string): string {
  return `"${text
    .replace(/\p{Cc}/gu, " ")
    .replace(/["\\]/g, "\\$&")
    .replace(/&/g, "&amp;")}"`;
}
