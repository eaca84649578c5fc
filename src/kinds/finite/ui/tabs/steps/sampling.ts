/** At most `limit` indices below `count`, evenly spread, with both ends. */
export function evenSample(count: number, limit: number): number[] {
  if (count <= limit) return [...Array(count).keys()];
  return Array.from({ length: limit }, (_, at) => Math.round((at * (count - 1)) / (limit - 1)));
}
