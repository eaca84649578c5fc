import { type JSX, memo, type RefObject, useMemo, useRef } from "react";
import { curvePath } from "../../../../../drawing/geometry";
import type { LensGraph } from "../../../stepper/stepperTypes";
import { useRevealCurrent } from "../../../../../app/player/useRevealCurrent";
import { MathText } from "../../../../../app/shell/MathText";
import { counted, formatCount } from "../../../../../app/shell/notation";
import { useSize } from "../../../../../app/views/canvas/useSize";
import type { GraphLayout } from "../../../../../app/views/graph/graphTypes";
import { graphOfStates } from "../../../../../app/views/graph/stateGraph";
import { useGraphLayout } from "../../../../../app/views/graph/useGraphLayout";
import { type Question, useAnswer } from "./pulls";
import { type Call, iterateName } from "./runIndex";
import { evenSample } from "./sampling";

const MAX_PICTURES = 16;
/** The edges of a larger graph would only blacken so small a picture. */
const MAX_EDGES = 120;

interface Chain {
  readonly call: Call;
  readonly scene: LensGraph;
  readonly rounds: readonly number[];
  readonly members: readonly (readonly number[])[];
}

const Miniature = memo(function Miniature({
  layout,
  chain,
  at,
}: {
  layout: GraphLayout;
  chain: Chain;
  at: number;
}): JSX.Element {
  const [now, before] = [new Set(chain.members[at]), new Set(chain.members[Math.max(0, at - 1)])];
  const discs = (isNow: boolean, wasBefore: boolean): string =>
    layout.nodes
      .filter(({ id }) => now.has(id) === isNow && before.has(id) === wasBefore)
      .map(({ x, y, width, height }) => {
        const radius = Math.min(width, height) / 2;
        return `M${x - radius},${y}a${radius},${radius} 0 1 0 ${2 * radius},0a${radius},${radius} 0 1 0 ${-2 * radius},0`;
      })
      .join("");
  const { x, y, width, height } = layout.bounds;
  return (
    <svg viewBox={`${x - width / 2} ${y - height / 2} ${width} ${height}`} aria-hidden>
      {layout.edges.length <= MAX_EDGES && (
        <path d={layout.edges.map(({ curve }) => curvePath(curve)).join("")} />
      )}
      <path data-part="outside" d={discs(false, false)} />
      <path data-part="dropped" d={discs(false, true)} />
      <path data-part="kept" d={discs(true, true)} />
      <path data-part="added" d={discs(true, false)} />
    </svg>
  );
});

interface StripProps {
  readonly call: Call;
  readonly scene: LensGraph;
  /** The large graph's frame. With its size, the small ones get the same layout. */
  readonly frame: RefObject<HTMLElement | null>;
  readonly position: number;
  readonly onSeek: (position: number) => void;
}

/** All the iterates of a fixpoint side by side or, of a long chain, an even sample. */
export function Strip({ call, scene, frame, position, onSeek }: StripProps): JSX.Element {
  const count = call.iterates.length;
  const question = useMemo<Question<Chain>>(
    () => async (stepper) => {
      const rounds = evenSample(count, MAX_PICTURES);
      const members = await stepper.members(
        scene.lens,
        rounds.map((round) => call.iterates[round].sets.current.handle),
      );
      return members && { call, scene, rounds, members };
    },
    [call, count, scene],
  );
  const { value: chain } = useAnswer(question);
  const laidOut = useGraphLayout(
    useMemo(() => graphOfStates(scene.graph), [scene]),
    useSize(frame),
  );
  const root = useRef<HTMLDivElement>(null);
  useRevealCurrent(root, position);
  return (
    <div ref={root} className="strip" role="group" aria-label="All iterates">
      {chain?.rounds.map((round, at) => {
        const { index, sets } = chain.call.iterates[round];
        const name = iterateName(chain.call, round);
        return (
          <button
            key={round}
            type="button"
            aria-label={`${name}: ${counted(sets.current.count, "state")}`}
            aria-current={index === position ? "step" : undefined}
            onClick={() => onSeek(index)}
          >
            {laidOut?.current && chain.scene === scene && (
              <Miniature layout={laidOut.layout} chain={chain} at={at} />
            )}
            <span>
              <MathText>{name}</MathText>{" "}
              <small>
                <MathText>{`(${formatCount(sets.current.count, 6)})`}</MathText>
              </small>
            </span>
          </button>
        );
      })}
    </div>
  );
}
