/** Takes a run's slides by stepping the real player, so that any lab's run can be exported. */
import type { Slide } from "../../../drawing/scene/beamer";
import type { Figure } from "../../../drawing/scene/key";
import { isPulling } from "../../connection/usePulled";
import type { Playback } from "../../player/Playback";
import { labArea } from "../regions";
import { figureOf, type Picture, pictures } from "./pictures";
import { plainText } from "./readSvg";

const POLL_MS = 15;
/** An answer leads to a new drawing, and that to another question, with short pauses between. */
const QUIET_POLLS = 3;

/** Waits until nothing is being fetched, laid out or drawn. */
export async function stillness(signal: AbortSignal): Promise<void> {
  let quiet = 0;
  const observer = new MutationObserver(() => (quiet = 0));
  observer.observe(labArea(), { subtree: true, childList: true, attributeFilter: ["d", "transform"] });
  while (quiet < QUIET_POLLS && !signal.aborted) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    quiet = isPulling() || labArea().querySelector('[aria-busy="true"]') ? 0 : quiet + 1;
  }
  observer.disconnect();
}

/** A slide has no panes, so their headings go over the pictures. */
function headed(picture: Picture): Figure {
  const figure = figureOf(picture);
  const heading = picture.view.closest("section")?.querySelector("h2");
  return heading ? { ...figure, heading: plainText(heading).trim() } : figure;
}

export interface SlideRequest {
  readonly playback: Playback;
  /** Steps count from 1. */
  readonly from: number;
  readonly to: number;
  readonly names: readonly string[];
  readonly signal: AbortSignal;
  readonly onStep: (step: number) => void;
}

/** Null if it was stopped. Either way the player goes back to where it was. */
export async function captureSlides({
  playback,
  from,
  to,
  names,
  signal,
  onStep,
}: SlideRequest): Promise<Slide[] | null> {
  const { position } = playback.store.getState();
  const slides: Slide[] = [];
  document.documentElement.toggleAttribute("data-still", true);
  try {
    for (let step = from; step <= to; step++) {
      onStep(step);
      playback.seek(step - 1);
      await stillness(signal);
      if (signal.aborted) return null;
      const shown = pictures();
      const figures = names
        .map((name) => shown.find((each) => each.name === name))
        .map((each) => (each ? headed(each) : null));
      const caption = labArea().querySelector(".player-caption");
      slides.push({ step, figures, caption: caption ? plainText(caption) : "" });
    }
    return slides;
  } finally {
    playback.seek(position);
    document.documentElement.toggleAttribute("data-still", false);
  }
}
