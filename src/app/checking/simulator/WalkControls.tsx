import { ChevronLeft, ChevronRight, Dices, RotateCcw } from "lucide-react";
import { type JSX, useEffect, useEffectEvent, useState } from "react";
import { clamp } from "../../../drawing/geometry";
import { counted } from "../../../drawing/text";
import { isPageKey } from "../../player/usePlayerKeys";
import { Button, IconButton } from "../../shell/Button";
import type { Simulation } from "./useSimulation";

const MAX_STEPS = 1000;
const MAX_SEED = 2 ** 31 - 1;

function statusOf({ walk: { moves, position }, lost, remark, review, offer }: Simulation): string {
  if (remark) return remark;
  if (lost > 0)
    return `The model has changed: the walk's last ${counted(lost, "state")} no longer ${lost === 1 ? "follows" : "follow"}.`;
  if (position < 0) return offer && !offer.from ? "Choose an initial state." : "";
  if (review?.startsInitially === false) return "The walk's first state is not initial.";
  const here = JSON.stringify(moves[position].state);
  const before = moves.slice(0, position).findLastIndex(({ state }) => JSON.stringify(state) === here);
  const ahead = position < moves.length - 1 ? " Another move from here replaces the rest." : "";
  return `Step ${position}${before < 0 ? "" : `: the same state as at step ${before}`}.${ahead}`;
}

export function WalkControls({ simulation }: { readonly simulation: Simulation }): JSX.Element {
  const { walk, change, run } = simulation;
  const { moves, position, seed } = walk;
  const [steps, setSteps] = useState(10);
  const goTo = (to: number): void =>
    change({ position: clamp(to, Math.min(0, moves.length - 1), moves.length - 1) });
  const forward = (): void => (position < moves.length - 1 ? goTo(position + 1) : run(1));

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (!isPageKey(event) || event.shiftKey) return;
    if (event.key === "ArrowRight" || event.key === "PageDown") forward();
    else if (event.key === "ArrowLeft" || event.key === "PageUp") goTo(position - 1);
    else if (event.key === "Home") goTo(0);
    else if (event.key === "End") goTo(Infinity);
    else return;
    event.preventDefault();
  });
  useEffect(() => {
    window.addEventListener("keydown", onKeyDown);
    return () => window.removeEventListener("keydown", onKeyDown);
  }, []);

  const whole = (text: string, least: number, most: number): number =>
    clamp(Math.trunc(Number(text)) || 0, least, most);
  return (
    <section className="walk-controls" aria-label="Simulator">
      <IconButton
        icon={RotateCcw}
        label="Start again"
        disabled={moves.length === 0 && simulation.lost === 0}
        onClick={() => change({ moves: [], position: -1 })}
      />
      <IconButton
        icon={ChevronLeft}
        label="Back"
        shortcut="←"
        disabled={position <= 0}
        onClick={() => goTo(position - 1)}
      />
      <IconButton
        icon={ChevronRight}
        label={position < moves.length - 1 ? "Forward" : "Random step"}
        shortcut="→"
        onClick={forward}
      />
      <p role="status">{statusOf(simulation)}</p>
      <Button icon={Dices} onClick={() => run(steps)}>
        Run at random
      </Button>
      <label>
        Steps
        <input
          className="field"
          type="number"
          min={1}
          max={MAX_STEPS}
          defaultValue={steps}
          onChange={({ target }) => setSteps(whole(target.value, 1, MAX_STEPS))}
        />
      </label>
      <label>
        Seed
        <input
          className="field"
          type="number"
          min={0}
          max={MAX_SEED}
          defaultValue={seed}
          onChange={({ target }) => change({ seed: whole(target.value, 0, MAX_SEED) })}
        />
      </label>
    </section>
  );
}
