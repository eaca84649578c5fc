/** Sets a picture's heading above it, and its legend and note beneath. */
import { enclose } from "../geometry";
import { shorten, wrap } from "../text";
import { boundsOf, PALETTE, type Scene, type SceneLabel, type ScenePart, shifted } from "./scene";

export interface Figure {
  readonly scene: Scene;
  readonly heading?: string;
  /** Each sign is drawn round the origin. */
  readonly legend: readonly { readonly sign: readonly ScenePart[]; readonly text: string }[];
  /** What a reader must know, such as that only a part is drawn. */
  readonly note: string;
}

const FONT = 12;
const LETTER = 0.56 * FONT;
const LINE = 19;
const SIGN = 26;
const MIN_WIDTH = 220;

export function withKey({ scene, heading, legend, note }: Figure): Scene {
  const { bounds } = scene;
  const room = Math.max(MIN_WIDTH, bounds.width - 16);
  const label = (text: string, x: number): SceneLabel => {
    return { kind: "label", text, x, y: 0, size: FONT, anchor: "start", colour: PALETTE.muted, prose: true };
  };
  const lines: { width: number; parts: ScenePart[] }[] = [];
  for (const { sign, text } of legend) {
    const width = SIGN + LETTER * text.length + 10;
    if ((lines.at(-1)?.width ?? Infinity) + width > room) lines.push({ width: 0, parts: [] });
    const last = lines[lines.length - 1];
    last.parts.push(...shifted(sign, last.width + SIGN / 2 - 2, 0), label(text, last.width + SIGN));
    last.width += width;
  }
  for (const text of note ? wrap(note.split(/\s+/), room / LETTER) : [])
    lines.push({ width: 0, parts: [{ ...label(text, 0), anchor: "middle" }] });
  if (lines.length === 0 && !heading) return scene;
  const top = bounds.y + bounds.height / 2 + LINE / 2;
  const key = lines.flatMap(({ width, parts }, row) =>
    shifted(parts, bounds.x - width / 2, top + LINE * row),
  );
  if (heading) {
    const look = { anchor: "middle", size: FONT + 2, colour: PALETTE.ink } as const;
    key.push({
      ...label(shorten(heading, 60), bounds.x),
      ...look,
      y: bounds.y - bounds.height / 2 - LINE / 2,
    });
  }
  return { ...scene, bounds: enclose([bounds, boundsOf(key, 6)]), parts: [...scene.parts, ...key] };
}
