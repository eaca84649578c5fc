/** The pictures on screen, and each as a figure for paper: whole, in light colours, with its legend. */
import { rowLabels } from "../../../drawing/obdd/obddFiles";
import type { Figure } from "../../../drawing/scene/key";
import { lassoFigure } from "../../../drawing/scene/lasso";
import { boundsOf } from "../../../drawing/scene/scene";
import { type Content, contents } from "../../views/canvas/picture";
import { distinct, labArea } from "../regions";
import { lassoTable } from "./plainForms";
import { plainText, readSvg } from "./readSvg";

export interface Picture {
  /** That of its pane. It stays the same from step to step. */
  readonly name: string;
  readonly title: string;
  readonly view: HTMLElement;
  readonly content: Content | undefined;
}

export const DRAWING = ":scope > .view-stage > svg";

export function pictures(): Picture[] {
  return distinct(
    [...labArea().querySelectorAll<HTMLElement>(".view")].flatMap((view) => {
      const content = contents.get(view);
      const title =
        content && "label" in content
          ? content.label
          : view.querySelector(DRAWING)?.getAttribute("aria-label");
      if (!title || view.offsetWidth === 0 || view.offsetHeight === 0) return [];
      const name = view.closest("section[aria-label]")?.getAttribute("aria-label") ?? "Picture";
      return { name, title, view, content };
    }),
  );
}

function finishAnimations(): void {
  for (const animation of document.getAnimations())
    if (animation.effect?.getComputedTiming().endTime !== Infinity) animation.finish();
}

/** The page is light only while it is read, and is never painted so. */
function inLightTheme<T>(read: () => T): T {
  const { dataset } = document.documentElement;
  const { theme } = dataset;
  dataset.theme = "light";
  finishAnimations();
  try {
    return read();
  } finally {
    dataset.theme = theme;
    finishAnimations();
  }
}

/** From the screen to an element's own pixels, counted from its centre. A presentation magnifies them. */
function centredOn(svg: SVGSVGElement): DOMMatrix {
  const { left, top, width, height } = svg.getBoundingClientRect();
  return new DOMMatrix().scale(svg.clientWidth / width).translate(-left - width / 2, -top - height / 2);
}

export function noteOf({ view }: Picture): string {
  const notes = [
    view.querySelector(":scope > .view-note"),
    ...view.querySelectorAll(".view-legend li:not(:has(svg))"),
    view.closest("section")?.querySelector("[data-picture-note]"),
  ];
  return notes
    .map((note) => (note ? plainText(note) : ""))
    .join(" ")
    .trim();
}

export function figureOf(picture: Picture): Figure {
  const { title, view, content } = picture;
  if (content?.kind === "trace" || content?.kind === "timeline")
    return lassoFigure(title, lassoTable(content));
  return inLightTheme(() => {
    const svg = view.querySelector<SVGSVGElement>(DRAWING)!;
    // What a camera looks at is taken whole, however it is zoomed. Any other SVG is taken as it is framed.
    const world = svg.querySelector<SVGGElement>(":scope > [data-world]");
    const isFar = world?.hasAttribute("data-far") ?? false;
    world?.removeAttribute("data-far");
    const parts = [
      ...readSvg(svg, world ? DOMMatrix.fromMatrix(world.getScreenCTM()!).inverse() : centredOn(svg)),
      ...(content?.kind === "obdd" ? rowLabels(content.diagram, content.layout) : []),
    ];
    world?.toggleAttribute("data-far", isFar);
    const bounds = world
      ? boundsOf(parts, 8)
      : { x: 0, y: 0, width: svg.clientWidth, height: svg.clientHeight };
    const legend = [...view.querySelectorAll<SVGSVGElement>(".view-legend li > svg")].map((sign) => ({
      sign: readSvg(sign, centredOn(sign)),
      text: plainText(sign.parentElement!).trim(),
    }));
    return { scene: { title, bounds, parts }, legend, note: noteOf(picture) };
  });
}
