import { ChevronLeft, ChevronRight } from "lucide-react";
import type { JSX, ReactNode } from "react";
import { labelSetText } from "../../../drawing/graph/namedStates";
import { formatCount } from "../../../drawing/text";
import type { WalkMove } from "../../../engine";
import { IconButton } from "../../shell/Button";
import { MathText } from "../../shell/MathText";
import { Pane } from "../../shell/Pane";
import { MoveFilters } from "./MoveFilters";
import { PAGE_MOVES, type Simulation } from "./useSimulation";

const MAX_CHANGES = 12;

export interface MoveAdditions {
  /** Whether the kind's simulator reads conditions and watches, and has inputs of its own in place of labels. */
  readonly hasExpressions?: boolean;
  /** Of the states that the listed moves reach. */
  readonly names?: readonly string[];
  /** Why the present state has no move. */
  readonly deadlock?: ReactNode;
}

const DEADLOCK = (
  <div className="deadlock">
    <p role="alert">
      <strong>Deadlock.</strong> No transition is enabled in this state.
    </p>
  </div>
);

export function MoveList(props: MoveAdditions & { readonly simulation: Simulation }): JSX.Element {
  const { simulation, hasExpressions, names, deadlock = DEADLOCK } = props;
  const { offer, page, turnTo, take, walk } = simulation;
  if (!offer) return <Pane label="Moves">{null}</Pane>;
  const { from, options } = offer;
  const { total, matching, uncounted = [], moves } = options;
  const hasLater = uncounted.includes("matching") || BigInt(matching) > (page + 1) * PAGE_MOVES;
  const keyOf = (move?: WalkMove): string => JSON.stringify([move?.state, move?.inputs, move?.mover]);
  const taken = keyOf(walk.moves[walk.position + 1]);
  const pager = (hasLater || page > 0) && (
    <>
      <IconButton
        icon={ChevronLeft}
        label="Earlier moves"
        disabled={page === 0}
        onClick={() => turnTo(page - 1)}
      />
      <IconButton
        icon={ChevronRight}
        label="Later moves"
        disabled={!hasLater}
        onClick={() => turnTo(page + 1)}
      />
    </>
  );
  const [shown, all] = (["matching", "total"] as const).map(
    (which) => `${uncounted.includes(which) ? "over " : ""}${formatCount(options[which])}`,
  );
  const count = shown === all ? all : `${shown} of ${all}`;
  return (
    <Pane
      label="Moves"
      title={
        <>
          {from ? "Moves" : "Initial states"} <small>{count}</small>
        </>
      }
      aside={pager}
    >
      {total !== "0" ? (
        <>
          <MoveFilters {...{ simulation, hasExpressions }} />
          {matching === "0" && <p className="walk-note">No move fits this choice.</p>}
          <ul className="move-list" aria-label="Moves">
            {moves.map((move, index) => (
              // Keyed by place, so that the keyboard stays in the list after a move.
              <li key={index}>
                <button type="button" aria-current={keyOf(move) === taken} onClick={() => take(move)}>
                  {names && !move.named && (
                    <b>
                      <MathText>{names[index]}</MathText>
                    </b>
                  )}
                  <MoveText {...{ move, from }} isLabelled={!hasExpressions} />
                </button>
              </li>
            ))}
          </ul>
        </>
      ) : from ? (
        deadlock
      ) : (
        <p className="walk-note">The model has no initial state.</p>
      )}
    </Pane>
  );
}

/** What causes a move, and what it changes. */
function MoveText({
  move,
  from,
  isLabelled,
}: {
  readonly move: WalkMove;
  readonly from: WalkMove | undefined;
  readonly isLabelled: boolean;
}): JSX.Element {
  const { state, inputs, mover, named } = move;
  if (named)
    return (
      <span>
        <b>{named.name}</b> <code>{labelSetText(named.labels)}</code>
      </span>
    );
  const changes = Object.entries(state).filter(([name, value]) => from?.state[name] !== value);
  const causes = [
    ...(mover === null ? [] : [`${mover} moves`]),
    ...Object.entries(inputs).map(([name, value]) => (isLabelled ? value : `${name} = ${value}`)),
  ];
  return (
    <span>
      {causes.length > 0 && <small>{causes.join(", ")}</small>}
      {changes.slice(0, MAX_CHANGES).map(([name, value]) => (
        <code key={name}>
          {from ? (
            <>
              {name}: <span>{from.state[name]} →</span>
            </>
          ) : (
            `${name} =`
          )}{" "}
          {value}
        </code>
      ))}
      {changes.length > MAX_CHANGES && <i>and {changes.length - MAX_CHANGES} more</i>}
      {changes.length === 0 && <i>nothing changes</i>}
    </span>
  );
}
