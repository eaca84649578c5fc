import { ChevronLeft, ChevronRight } from "lucide-react";
import { type JSX, useMemo } from "react";
import { labelSetText } from "../../../../../drawing/graph/namedStates";
import { formatCount } from "../../../../../drawing/text";
import type { WalkMove } from "../../../simulation/simulator";
import { IconButton } from "../../../../../app/shell/Button";
import { MathText } from "../../../../../app/shell/MathText";
import { Pane } from "../../../../../app/shell/Pane";
import { Prose } from "../../../../../app/shell/Prose";
import { nameOfState } from "../../../../../app/views/graph/stateGraph";
import { pathOn } from "../../tracePath";
import { Deadlock } from "./Deadlock";
import { PAGE_MOVES, type Simulation } from "./useSimulation";
import { traceOfMoves } from "./walk";
import type { StateGraph } from "../../../../../engine/runtime/stateGraph";

const MAX_CHANGES = 12;

interface MoveListProps {
  readonly simulation: Simulation;
  /** Of the model. */
  readonly text: string;
  readonly graph: StateGraph | null;
}

export function MoveList({ simulation, text, graph }: MoveListProps): JSX.Element {
  const { offer, page, turnTo, take, walk } = simulation;
  const ids = useMemo(
    () => (graph?.complete && offer ? pathOn(graph, traceOfMoves(offer.options.moves))?.states : undefined),
    [graph, offer],
  );
  if (!offer) return <Pane label="Moves">{null}</Pane>;
  const { from, options } = offer;
  const { total, matching, moves } = options;
  const keyOf = (move?: WalkMove): string => JSON.stringify([move?.state, move?.inputs, move?.mover]);
  const taken = keyOf(walk.moves[walk.position + 1]);
  const pager = BigInt(matching) > PAGE_MOVES && (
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
        disabled={BigInt(matching) <= (page + 1) * PAGE_MOVES}
        onClick={() => turnTo(page + 1)}
      />
    </>
  );
  const count = `${matching === total ? "" : `${formatCount(matching)} of `}${formatCount(total)}`;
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
          <Filters simulation={simulation} />
          {matching === "0" && <p className="walk-note">No move fits this choice.</p>}
          <ul className="move-list" aria-label="Moves">
            {moves.map((move, index) => (
              // Keyed by place, so that the keyboard stays in the list after a move.
              <li key={index}>
                <button type="button" aria-current={keyOf(move) === taken} onClick={() => take(move)}>
                  {ids && !move.named && (
                    <b>
                      <MathText>{nameOfState(graph, ids[index])}</MathText>
                    </b>
                  )}
                  <MoveText move={move} from={from} />
                </button>
              </li>
            ))}
          </ul>
        </>
      ) : from ? (
        <Deadlock state={from.state} obstacles={options.obstacles} text={text} />
      ) : (
        <p className="walk-note">The model has no initial state.</p>
      )}
    </Pane>
  );
}

function Filters({
  simulation: { offer, narrowing, narrow },
}: {
  readonly simulation: Simulation;
}): JSX.Element {
  const fix = (name: string, value: string): void => {
    const others = Object.entries(narrowing.fixed).filter(([other]) => other !== name);
    narrow({ ...narrowing, fixed: Object.fromEntries(value ? [...others, [name, value]] : others) });
  };
  const problem = offer?.options.problem;
  return (
    <div className="move-filters">
      {offer?.options.inputs.map(({ name, schedules, values }) => (
        <label key={name}>
          {schedules ? "Process" : <code>{name}</code>}
          <select
            className="field"
            value={new Map(Object.entries(narrowing.fixed)).get(name) ?? ""}
            onChange={({ target }) => fix(name, target.value)}
          >
            <option value="">any</option>
            {values.map((value) => (
              <option key={value}>{value}</option>
            ))}
          </select>
        </label>
      ))}
      <input
        className="field"
        aria-label="Only moves after which"
        placeholder="Only moves after which…"
        title="A condition on the inputs and the state that is reached. Random runs keep to it too."
        spellCheck={false}
        aria-invalid={Boolean(problem)}
        value={narrowing.constraint}
        onChange={({ target }) => narrow({ ...narrowing, constraint: target.value })}
      />
      {problem && (
        <p className="walk-problem" role="alert">
          <Prose>{problem}</Prose>
        </p>
      )}
    </div>
  );
}

/** What causes a move, and what it changes. */
function MoveText({
  move,
  from,
}: {
  readonly move: WalkMove;
  readonly from: WalkMove | undefined;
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
    ...Object.entries(inputs).map(([name, value]) => `${name} = ${value}`),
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
