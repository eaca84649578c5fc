/** At most `most` indices below `count`, evenly spread, with both ends. */
export function evenSample(count: number, most: number): number[] {
  if (count <= most) return [...Array(count).keys()];
  return Array.from({ length: most }, (_, at) => Math.round((at * (count - 1)) / (most - 1)));
}
