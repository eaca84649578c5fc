/** The files that one picture can be saved as. */
import { csvText } from "../../../drawing/csv";
import { obddToDot } from "../../../drawing/obdd/obddDot";
import { graphToDot } from "../../../drawing/scene/dot";
import type { Scene } from "../../../drawing/scene/scene";
import { sceneToSvg } from "../../../drawing/scene/svg";
import { sceneToTikz } from "../../../drawing/scene/tikz";
import { traceLines } from "../../../drawing/traceText";
import type { Content } from "../../views/canvas/picture";
import { obddLook, plainGraph, tableOf } from "./plainForms";

export interface Format {
  readonly label: string;
  readonly extension: string;
  readonly write: () => string | Promise<Blob>;
}

const PNG_SCALE = 3;
/** The most that a canvas may have on an iPad. */
const MAX_PIXELS = 16e6;
const MAX_SIDE = 16_000;

export function imageAddress(scene: Scene): string {
  return `data:image/svg+xml,${encodeURIComponent(sceneToSvg(scene))}`;
}

async function sceneToPng(scene: Scene): Promise<Blob> {
  const { width, height } = scene.bounds;
  const scale = Math.min(
    PNG_SCALE,
    Math.sqrt(MAX_PIXELS / (width * height)),
    MAX_SIDE / Math.max(width, height),
  );
  const image = Object.assign(new Image(), { src: imageAddress(scene) });
  await image.decode();
  const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
  canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}

function dotOf(content: Extract<Content, { kind: "graph" | "obdd" }>, note: string): string {
  return content.kind === "graph"
    ? graphToDot(plainGraph(content), note)
    : obddToDot(content.diagram, obddLook(content));
}

export function formatsOf(scene: Scene, content: Content | undefined, note: string): Format[] {
  const formats: Format[] = [
    { label: "SVG", extension: "svg", write: () => sceneToSvg(scene) },
    { label: "PNG", extension: "png", write: () => sceneToPng(scene) },
    { label: "TikZ", extension: "tex", write: () => sceneToTikz(scene) },
  ];
  if (content?.kind === "graph" || content?.kind === "obdd")
    formats.push({ label: "DOT", extension: "dot", write: () => dotOf(content, note) });
  // Without the mark, Excel does not read it as UTF-8.
  if (content)
    formats.push({ label: "CSV", extension: "csv", write: () => `\ufeff${csvText(tableOf(content))}` });
  if (content?.kind === "trace")
    formats.push({
      label: "NuSMV text",
      extension: "txt",
      write: () => `${traceLines(content.trace, 1).join("\n")}\n`,
    });
  return formats;
}
