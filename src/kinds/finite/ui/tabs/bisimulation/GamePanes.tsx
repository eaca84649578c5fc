import { RotateCcw, Undo2 } from "lucide-react";
import { type JSX, useEffect, useEffectEvent, useRef } from "react";
import type { Challenge, Side } from "../../../../../engine";
import type { RelatedModels, RelationRequest } from "../../../bisimulation/types";
import "../../../../../app/player/player.css";
import { isPageKey } from "../../../../../app/player/usePlayerKeys";
import { useRevealCurrent } from "../../../../../app/player/useRevealCurrent";
import { Button } from "../../../../../app/shell/Button";
import { MathText } from "../../../../../app/shell/MathText";
import { counted } from "../../../../../app/shell/notation";
import { Tabs } from "../../../../../app/shell/Tabs";
import { isOneOf, isRecord, useShown, useShownPlace } from "../../../../../app/store/shown";
import type { NodeLook } from "../../../../../app/views/graph/graphTypes";
import type { Marks } from "../../MarkedGraph";
import { play, type Play, type Role } from "./game";
import { TwoGraphs } from "./TwoGraphs";
import { across, labelDifference, MODEL_NAMES, pairName, stateName } from "./wording";

const ROLES = [
  { value: "challenger", label: "Challenge", hint: "Make a move that Munu cannot match" },
  { value: "defender", label: "Defend", hint: "Match each of Munu’s moves" },
] as const;

const isMoves = (value: unknown): boolean => Array.isArray(value) && value.every(isRecord);

function captionOf(related: RelatedModels, role: Role, { turns, pair, end }: Play): string {
  const last = turns.at(-1);
  if (end) {
    const winner = end.winner === role ? "You win" : "Munu wins";
    if (!pair) return `${winner}.`;
    if (end.reason === "stuck") {
      const stuck = last && last.answer === undefined ? [across(last.challenge.side)] : related.challengers;
      const states = stuck.map((side) => `${MODEL_NAMES[side]}’s ${stateName(related, side, pair[side])}`);
      return `${winner}: there is no move from ${states.join(" or ")}.`;
    }
    if (end.reason === "labels") return `${winner}: ${labelDifference(related, pair)}.`;
    const better = related.unmatched ? " The challenger could have won." : "";
    return `${winner}: ${pairName(related, pair)} has come round again, so this play could go on for ever.${better}`;
  }
  if (last && role === "defender") {
    const { side, state } = last.challenge;
    const [target, other] = [stateName(related, side, state), MODEL_NAMES[across(side)]];
    return pair
      ? `Munu moves ${stateName(related, side, pair[side])} → ${target} in ${MODEL_NAMES[side]}. Answer in ${other}, with a move to a state that has the same labels.`
      : `Munu starts at ${target} in ${MODEL_NAMES[side]}. Answer with an initial state of ${other} that has the same labels.`;
  }
  const where = related.challengers.map((side) => MODEL_NAMES[side]).join(" or ");
  return pair
    ? `Munu has answered, and the play is at ${pairName(related, pair)}. Move in ${where}.`
    : `Choose an initial state of ${where}. You win if Munu must answer with a state that has other labels.`;
}

function marksOn(side: Side, { turns, pair, options, end }: Play): Marks {
  const last = turns.at(-1);
  const pending =
    last && last.answer === undefined && last.challenge.side === side ? last.challenge.state : undefined;
  const states = new Map<number, NodeLook>();
  if (pair)
    states.set(pair[side], { tone: end?.reason === "labels" ? "fails" : "lit", status: "the play is here" });
  if (pending !== undefined) states.set(pending, { tone: "path", status: "Munu’s move" });
  for (const [index, option] of options.entries())
    if (option.side === side)
      states.set(option.state, { status: "a move", ...states.get(option.state), badge: String(index + 1) });
  return {
    states,
    edge: (from, to) => (from === pair?.[side] && to === pending ? { tone: "path" } : undefined),
    legend: [pair !== null && !end && { sign: "node", tone: "lit", text: "here" }],
  };
}

interface GamePanesProps {
  readonly request: RelationRequest;
  readonly related: RelatedModels;
}

export function GamePanes({ request, related }: GamePanesProps): JSX.Element {
  const [role, setRole] = useShown<Role>("role", "challenger", isOneOf(ROLES));
  const [moves, setMoves] = useShownPlace<readonly Challenge[]>("gameMoves", [], isMoves);
  const now = play(related, role, moves);
  const { turns, options, made, pair, end } = now;
  const make = (move: Challenge | undefined): void => move && setMoves([...moves.slice(0, made), move]);
  const undo = (): void => setMoves(moves.slice(0, Math.max(0, made - 1)));
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (!isPageKey(event)) return;
    if (/^[1-9]$/.test(event.key)) make(options.at(Number(event.key) - 1));
    else if (event.key === "ArrowLeft" || event.key === "Backspace") undo();
    else if (event.key === "Home") setMoves([]);
    else return;
    event.preventDefault();
  });
  useEffect(() => {
    window.addEventListener("keydown", onKey);
    return () => window.removeEventListener("keydown", onKey);
  }, []);
  const log = useRef<HTMLOListElement>(null);
  useRevealCurrent(log, String(turns.length));

  const named = (side: Side, state: number): string =>
    `${stateName(related, side, state)} in ${MODEL_NAMES[side]}`;
  const [challenger, defender] = role === "challenger" ? ["You", "Munu"] : ["Munu", "you"];
  const round = pair && !end ? related.rounds[pair[0]][pair[1]] : undefined;
  return (
    <>
      <TwoGraphs
        {...{ request, related }}
        marks={[marksOn(0, now), marksOn(1, now)]}
        onSelect={(side, state) => make(options.find((each) => each.side === side && each.state === state))}
      >
        <section className="fill column game-side" aria-label="Play">
          <Tabs
            label="Your role"
            tabs={ROLES}
            value={role}
            onChange={(chosen) => {
              setRole(chosen);
              setMoves([]);
            }}
          />
          <ol ref={log} aria-label="Turns">
            {turns.map(({ challenge: { side, state }, answer }, index) => (
              <li key={index} aria-current={index === turns.length - 1 ? "step" : undefined}>
                <MathText>
                  {`${challenger}: ${named(side, state)}${answer === undefined ? "" : `; ${defender}: ${named(across(side), answer)}`}`}
                </MathText>
              </li>
            ))}
          </ol>
          {round !== undefined && (
            <details>
              <summary>Who can win from here?</summary>
              {round === Infinity
                ? "The defender: this pair is related."
                : `The challenger, in ${counted(round, "move")}.`}
            </details>
          )}
        </section>
      </TwoGraphs>
      <section className="player" aria-label="Game">
        <p className="player-caption" role="status">
          <MathText>{captionOf(related, role, now)}</MathText>
        </p>
        <div className="game-controls">
          <div role="group" aria-label="Moves">
            {options.map((option, index) => (
              <Button key={index} onClick={() => make(option)}>
                <kbd aria-hidden>{index + 1}</kbd>
                <MathText>{named(option.side, option.state)}</MathText>
              </Button>
            ))}
          </div>
          <Button variant="quiet" icon={Undo2} title="←" disabled={made === 0} onClick={undo}>
            Take back
          </Button>
          <Button
            variant="quiet"
            icon={RotateCcw}
            title="Home"
            disabled={made === 0}
            onClick={() => setMoves([])}
          >
            Start again
          </Button>
        </div>
      </section>
    </>
  );
}
