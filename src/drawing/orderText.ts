/** A variable order as one of NuSMV's `.ord` files: a name a line, top first. */
export function orderText(order: readonly string[]): string {
  return `${order.join("\n")}\n`;
}
