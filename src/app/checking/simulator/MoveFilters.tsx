import type { JSX } from "react";
import { Prose } from "../../shell/Prose";
import type { Simulation } from "./useSimulation";

interface MoveFiltersProps {
  readonly simulation: Simulation;
  readonly hasExpressions?: boolean;
}

/** The values, and the condition, that the listed moves must have. */
export function MoveFilters({ simulation, hasExpressions }: MoveFiltersProps): JSX.Element {
  const { offer, narrowing, narrow } = simulation;
  const fixed = new Map(Object.entries(narrowing.fixed));
  const fix = (name: string, value: string): void => {
    const others = [...fixed].filter(([other]) => other !== name);
    narrow({ ...narrowing, fixed: Object.fromEntries(value ? [...others, [name, value]] : others) });
  };
  const problem = offer?.options.problem;
  return (
    <div className="move-filters">
      {offer?.options.inputs.map(({ name, title, values }) => (
        <label key={name}>
          {title ?? <code>{name}</code>}
          {values ? (
            <select
              className="field"
              value={fixed.get(name) ?? ""}
              onChange={({ target }) => fix(name, target.value)}
            >
              <option value="">any</option>
              {values.map((value) => (
                <option key={value}>{value}</option>
              ))}
            </select>
          ) : (
            <input
              className="field"
              placeholder="any"
              size={8}
              value={fixed.get(name) ?? ""}
              onChange={({ target }) => fix(name, target.value)}
            />
          )}
        </label>
      ))}
      {hasExpressions && (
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
      )}
      {problem && (
        <p className="walk-problem" role="alert">
          <Prose>{problem}</Prose>
        </p>
      )}
    </div>
  );
}
