import { useEffect, useMemo, useRef, useState } from "react";
import type {
  Narrowing,
  SimulatorQuestions,
  TextDocument,
  Trace,
  ValueTexts,
  WalkMove,
  WalkOptions,
  WalkReview,
} from "../../../engine";
import { usePulled } from "../../connection/usePulled";
import type { Remote } from "../../connection/WorkerClient";
import { counted } from "../../../drawing/text";
import { activeDocument } from "../../store/documents";
import type { CheckSession } from "../CheckSession";
import { changeWalk, extended, traceOfMoves, useShownWalk, useWalk, walkIn, type Walk } from "./walk";

export const PAGE_MOVES = 40;
const ANY_MOVE: Narrowing = { constraint: "", fixed: {} };

export interface Simulation<Options extends WalkOptions = WalkOptions> {
  /** Cut to the part that is a path of the model as it is now. */
  readonly walk: Walk;
  readonly trace: Trace;
  readonly review: WalkReview | null;
  /** How many states an edit of the model has cut off. */
  readonly lost: number;
  /** The moves from `from`. For a moment after each step, that is still the state before. */
  readonly offer: { readonly from: WalkMove | undefined; readonly options: Options } | null;
  readonly narrowing: Narrowing;
  readonly page: number;
  /** Why the last request did less than was asked. */
  readonly remark: string | null;
  readonly change: (change: Partial<Walk>) => void;
  readonly narrow: (narrowing: Narrowing) => void;
  readonly turnTo: (page: number) => void;
  /** Takes one of the offered moves. */
  readonly take: (move: WalkMove) => void;
  /** Takes a move into a state, with the chosen inputs if they lead there. */
  readonly moveTo: (state: ValueTexts) => void;
  readonly run: (steps: number) => void;
}

/** `document` is the session's last good text, and `property` the index of the chosen one. */
export function useSimulation<Options extends WalkOptions = WalkOptions>(
  session: Pick<CheckSession, "ask" | "store">,
  document: TextDocument,
  property?: number,
): Simulation<Options> {
  const [{ id }] = useState(activeDocument);
  const [kept] = useState(() => walkIn(id));
  const whole = useWalk((held) => (held.documentId === id ? held : kept));
  useShownWalk(id, whole);
  const [remark, setRemark] = useState<{ readonly at: WalkMove | undefined; readonly text: string } | null>(
    null,
  );

  const ask = useMemo(
    () =>
      async <T extends object>(
        question: (simulation: Remote<SimulatorQuestions>) => Promise<T | { tooLarge: string } | null>,
      ): Promise<T | null> => {
        const attempt = (): ReturnType<typeof question> =>
          session.ask(({ simulator }) => question(simulator));
        // Stopping a check, or choosing a property, cuts short whatever the worker is doing.
        const answer = (await attempt().catch(() => null)) ?? (await attempt());
        if (session.store.getState().results?.document !== document) return null;
        if (!answer || !("tooLarge" in answer)) return answer;
        const { moves, position } = walkIn(id);
        setRemark({ at: moves[position], text: answer.tooLarge });
        return null;
      },
    [session, document, id],
  );

  const { moves: allMoves, watches } = whole;
  const { value: reviewed } = usePulled(
    useMemo(
      () => async () => {
        const review = await ask<WalkReview>((simulation) =>
          simulation.review(traceOfMoves(allMoves), watches, property),
        );
        return review && { review, moves: allMoves, watches };
      },
      [ask, allMoves, watches, property],
    ),
  );
  const valid = reviewed?.moves === allMoves ? reviewed.review.valid : allMoves.length;
  const moves = useMemo(() => allMoves.slice(0, valid), [allMoves, valid]);
  const walk = { ...whole, moves, position: Math.min(whole.position, valid - 1) };
  const from: WalkMove | undefined = moves[walk.position];

  const trace = useMemo(() => traceOfMoves(moves), [moves]);

  const [narrowed, setNarrowed] = useState({ from, here: ANY_MOVE, later: ANY_MOVE });
  const narrowing = narrowed.from === from ? narrowed.here : narrowed.later;
  const [turned, setTurned] = useState({ from, narrowing, page: 0 });
  const page = turned.from === from && turned.narrowing === narrowing ? turned.page : 0;
  const { value: offer } = usePulled(
    useMemo(
      () => async () => {
        const offset = String(page * PAGE_MOVES);
        const options = await ask<WalkOptions>((simulation) =>
          simulation.options(from?.state ?? null, narrowing, offset, PAGE_MOVES, property),
        );
        return options && { from, options: options as Options };
      },
      [ask, from, narrowing, page, property],
    ),
  );

  // With one initial state there is nothing to choose.
  const isSoleStart = offer !== null && !offer.from && offer.options.total === "1";
  const onlyStart = isSoleStart && allMoves.length === 0 ? offer.options.moves.at(0) : undefined;
  useEffect(() => {
    if (onlyStart) changeWalk(id, { moves: [onlyStart], position: 0 });
  }, [id, onlyStart]);

  /** Requests wait for one another, so that each key press is one step however fast they come. */
  const queue = useRef(Promise.resolve());
  const extend = (
    find: (from: ValueTexts | null, walk: Walk) => Promise<WalkMove[] | null>,
    wanted = 1,
  ): void => {
    const next = async (): Promise<void> => {
      const held = walkIn(id);
      const start =
        held.moves === allMoves ? { ...held, position: Math.min(held.position, valid - 1) } : held;
      const more = await find(start.moves[start.position]?.state ?? null, start);
      const now = walkIn(id);
      if (!more || now.moves !== held.moves || now.position !== held.position) return;
      changeWalk(id, extended(start, more));
      const text = `The run ended after ${counted(more.length, "step")}: no move is left.`;
      setRemark(more.length > 0 && more.length < wanted ? { at: more.at(-1), text } : null);
    };
    // A lost worker takes only this request with it.
    queue.current = queue.current.then(next).catch(console.warn);
  };

  return {
    walk,
    trace,
    review: reviewed?.watches === watches ? reviewed.review : null,
    lost: allMoves.length - valid,
    // A choice that is made for the user is not shown in passing.
    offer: isSoleStart && (onlyStart || from) ? null : offer,
    narrowing,
    page,
    remark: remark && remark.at === from ? remark.text : null,
    change: (change) => changeWalk(id, change),
    narrow(here) {
      const passing = offer?.options.inputs.flatMap(({ name, lasts }) => (lasts ? [] : name));
      const fixed = Object.entries(here.fixed).filter(([name]) => !passing?.includes(name));
      setNarrowed({ from, here, later: { ...here, fixed: Object.fromEntries(fixed) } });
    },
    turnTo: (to) => setTurned({ from, narrowing, page: to }),
    take(move) {
      if (offer?.from === from) changeWalk(id, extended(walk, [move]));
    },
    moveTo: (state) =>
      extend(async (source) => {
        for (const inputs of [narrowing.fixed, {}]) {
          const into = { constraint: "", fixed: { ...inputs, ...state } };
          const options = await ask<WalkOptions>((simulation) =>
            simulation.options(source, into, "0", 1, property),
          );
          if (options?.moves.length) return [...options.moves];
        }
        return null;
      }),
    run: (steps) =>
      extend(
        (source, { position, seed }) =>
          ask<WalkMove[]>((simulation) =>
            simulation.walkAtRandom(
              { ...narrowing, from: source, position: position + 1, steps, seed },
              property,
            ),
          ),
        steps,
      ),
  };
}
