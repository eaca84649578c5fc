import { TrendingUp } from "lucide-react";
import { type JSX, useState } from "react";
import type { ComparisonRequest, SizeConstant } from "../../../ltl/ltlTypes";
import { Button } from "../../../../../app/shell/Button";

const MAX_SIZES = 8;
const MAX_SIZE = 10_000;

export type Growth = NonNullable<ComparisonRequest["growth"]>;

function sizesBetween(low: number, high: number): number[] {
  const count = Math.min(MAX_SIZES, high - low + 1);
  return Array.from(
    { length: count },
    (_, at) => low + Math.round((at * (high - low)) / Math.max(1, count - 1)),
  );
}

interface GrowthFormProps {
  /** Not empty. */
  readonly constants: readonly SizeConstant[];
  readonly onGrow: (growth: Growth) => void;
}

export function GrowthForm({ constants, onGrow }: GrowthFormProps): JSX.Element {
  const [name, setName] = useState<string>();
  const [typed, setTyped] = useState<string>();
  const constant = constants.find((each) => each.name === name) ?? constants[0];
  const high = typed ?? String(constant.value + 3);
  return (
    <form
      className="ltl-bar"
      onSubmit={(event) => {
        event.preventDefault();
        onGrow({ constant, sizes: sizesBetween(constant.value, Number(high)) });
      }}
    >
      <label>
        Raise
        <select className="field" value={constant.name} onChange={({ target }) => setName(target.value)}>
          {constants.map((each) => (
            <option key={each.name}>{each.name}</option>
          ))}
        </select>
      </label>
      <label>
        from {constant.value} to
        <input
          className="field"
          type="number"
          required
          min={constant.value + 1}
          max={MAX_SIZE}
          value={high}
          onChange={({ target }) => setTyped(target.value)}
        />
      </label>
      <Button type="submit" icon={TrendingUp}>
        Chart the growth
      </Button>
    </form>
  );
}
