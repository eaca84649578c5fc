/** A run as a Beamer document, with a frame for each step. */
import { enclose } from "../geometry";
import { shorten } from "../text";
import { type Figure, withKey } from "./key";
import { texText } from "./tex";
import { sceneToTikz } from "./tikz";

export interface Slide {
  readonly step: number;
  readonly caption: string;
  /** By their places on the slide. Null where a picture is not there at this step. */
  readonly figures: readonly (Figure | null)[];
}

/** The room for the pictures on a 16:9 frame, in points. */
const ROOM = { width: 410, height: 178 };
const MAX_TITLE_LENGTH = 56;
const GAP = 10;
const MAX_SCALE = 0.85;

/** A picture has the same place and scale in every frame, so that only what a step changes moves. */
export function slidesToBeamer(title: string, slides: readonly Slide[]): string {
  const columns = (slides.at(0)?.figures ?? []).map((_, place) => {
    const figures = slides.map((slide) => slide.figures[place]);
    const stage = enclose(figures.flatMap((figure) => figure?.scene.bounds ?? []));
    const scenes = figures.map(
      (each) => each && withKey({ ...each, scene: { ...each.scene, bounds: stage } }),
    );
    return { scenes, bounds: enclose(scenes.flatMap((scene) => scene?.bounds ?? [])) };
  });
  const fitting = columns.map(({ bounds }) => Math.min(MAX_SCALE, ROOM.height / bounds.height));
  const wanted = columns.reduce((sum, { bounds }, place) => sum + bounds.width * fitting[place], 0);
  const shrink = Math.min(1, (ROOM.width - GAP * columns.length) / wanted);

  const frames = slides.map(({ step, caption }, at) => {
    const pictures = columns.map(({ scenes, bounds }, place) => {
      const scene = { title: "No picture at this step", parts: [], ...scenes[at], bounds };
      return `\\raisebox{-0.5\\height}{%\n${sceneToTikz(scene, shrink * fitting[place]).trimEnd()}}\\hfill\n`;
    });
    return [
      `\\begin{frame}[t]{${texText(shorten(title, MAX_TITLE_LENGTH))}\\hskip 0pt plus 1filll{\\small step ${step}}}`,
      `\\leavevmode\\hfill\n${pictures.join("")}\\null\\par\\medskip`,
      `{\\small ${texText(caption)}\\par}`,
      "\\end{frame}\n",
    ].join("\n");
  });
  return [
    // Without this, the standard fonts come in only a few sizes.
    "\\RequirePackage{fix-cm}",
    "\\documentclass[aspectratio=169]{beamer}",
    "\\usepackage{tikz}",
    "\\IfFileExists{lmodern.sty}{\\usepackage[T1]{fontenc}\\usepackage{lmodern}}{}",
    "\\setbeamertemplate{navigation symbols}{}",
    "\\setbeamersize{text margin left=20pt, text margin right=20pt}",
    "\\begin{document}\n",
    ...frames,
    "\\end{document}\n",
  ].join("\n");
}
