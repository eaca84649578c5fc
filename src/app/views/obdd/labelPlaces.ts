import { clamp } from "../../../drawing/geometry";

/** From one label of a row to the next, in pixels. */
export const LABEL_PITCH = 15;

/**
 * Where the labels of rows at `ys` go: as near their rows as they can be without overlapping, by pooling
 * adjacent violators. If the pane is too low for them all, they stay at their rows.
 */
export function labelPlaces(ys: readonly number[], height: number): readonly number[] {
  if (ys.length * LABEL_PITCH > height) return ys;
  const pools: { sum: number; size: number }[] = [];
  for (const [row, y] of ys.entries()) {
    const pool = { sum: y - row * LABEL_PITCH, size: 1 };
    for (let last = pools.at(-1); last && last.sum / last.size > pool.sum / pool.size; last = pools.at(-1)) {
      pool.sum += last.sum;
      pool.size += last.size;
      pools.pop();
    }
    pools.push(pool);
  }
  const offsets = pools.flatMap(({ sum, size }) => Array<number>(size).fill(sum / size));
  const isInSight = ys.every((y) => y >= 0 && y <= height);
  const [least, most] = [LABEL_PITCH / 2, height - (ys.length - 0.5) * LABEL_PITCH];
  return offsets.map((offset, row) => (isInSight ? clamp(offset, least, most) : offset) + row * LABEL_PITCH);
}
