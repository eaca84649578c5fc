import fc from "fast-check";
import { expect, test } from "vitest";
import { Playback } from "../../../src/app/player/Playback";
import { Recording } from "../../../src/app/player/Recording";

/** Steps from a text: `(` enters a call, `)` leaves it, and anything else is a plain step. */
function stepsOf(shape) {
  const open = [];
  return [...shape].map((mark, index) => {
    const call = open.at(-1) ?? -1;
    if (mark === "(") open.push(index);
    const depth = open.length;
    if (mark === ")") open.pop();
    return { algorithm: "a", line: mark, nest: { "(": "enter", ")": "leave" }[mark], index, depth, call };
  });
}

/** The first `)` after `from` that has no `(` after `from`. */
function closing(shape, from) {
  for (let index = from + 1, open = 0; index < shape.length; index++) {
    if (shape[index] === "(") open++;
    if (shape[index] === ")" && open-- === 0) return index;
  }
  return null;
}

const { shape: shapes } = fc.letrec((tie) => ({
  shape: fc
    .array(
      fc.oneof(
        { maxDepth: 3 },
        fc.constant("."),
        tie("shape").map((inner) => `(${inner})`),
      ),
      { minLength: 1, maxLength: 4 },
    )
    .map((parts) => parts.join("")),
}));

test("stepping over and out agree with matching brackets", () => {
  fc.assert(
    fc.property(shapes, (shape) => {
      const recording = new Recording();
      recording.append(stepsOf(shape));
      for (let at = 0; at < shape.length - 1; at++) {
        expect(recording.out(at)).toBe(closing(shape, at));
        expect(recording.over(at)).toBe(shape[at + 1] === "(" ? closing(shape, at + 1) : at + 1);
      }
    }),
    { seed: 1 },
  );
});

test("a call that has not ended is left at the last step so far", () => {
  const recording = new Recording();
  recording.append(stepsOf(".(.."));
  expect([recording.over(0), recording.out(1)]).toEqual([3, 3]);
});

test("it opens at the wanted step when that arrives, unless the user has moved", () => {
  const steps = stepsOf("...(.)(.)");
  const positions = [false, true].map((moved) => {
    const playback = new Playback((step) => step.nest === "enter");
    playback.append(steps.slice(0, 2));
    if (moved) playback.seek(1);
    playback.append(steps.slice(2, 5));
    playback.append(steps.slice(5));
    return playback.store.getState().position;
  });
  expect(positions).toEqual([3, 1]);
});

test("playing waits for steps that are still to come, and ends with the run", () => {
  const steps = stepsOf("...");
  const playback = new Playback();
  playback.append(steps.slice(0, 2));
  playback.togglePlaying();
  playback.advance();
  playback.advance();
  expect(playback.store.getState()).toMatchObject({ position: 1, playing: true });
  playback.append(steps.slice(2));
  playback.finish();
  playback.advance();
  expect(playback.store.getState()).toMatchObject({ position: 2, playing: false });
  playback.togglePlaying();
  expect(playback.store.getState()).toMatchObject({ position: 0, playing: true });
});

test("a step that is asked for early is gone to when it arrives, unless the user has moved", () => {
  const steps = stepsOf("......");
  const positionAfter = (wanted, meanwhile = (_) => undefined) => {
    const playback = new Playback((step) => step.index === 1);
    playback.seekOnArrival(wanted);
    playback.append(steps.slice(0, 3));
    meanwhile(playback);
    playback.append(steps.slice(3));
    playback.finish();
    return playback.store.getState().position;
  };
  expect([0, 4, 99, Infinity].map((wanted) => positionAfter(wanted))).toEqual([0, 4, 5, 5]);
  expect(positionAfter(4, (playback) => playback.seek(2))).toBe(2);
});
