/** The names in one of NuSMV's `.ord` files, top first: one a line, with `--` comments. */
export function parseOrderFile(text: string): string[] {
  return text.replace(/--.*/g, "").match(/"[^"\r\n]*"|\S+/g) ?? [];
}
