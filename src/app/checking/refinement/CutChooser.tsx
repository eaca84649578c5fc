import { type FormEvent, type JSX, useState } from "react";
import { Button } from "../../shell/Button";
import { Prose } from "../../shell/Prose";
import { Tabs } from "../../shell/Tabs";
import { isRecord, useShownPlace } from "../../store/shown";
import type { Cut } from "../../../engine/checking/abstraction/watching";
import type { RefinementChoices } from "../../../engine/checking/abstraction/watching";

type Cuts = RefinementChoices["cuts"];

const CUTS = [
  {
    value: "coarse",
    label: "Coarsely",
    hint: "Keep as little of the bad states' description as parts them from the dead-end ones",
  },
  { value: "bad", label: "Bad | rest", hint: "The irrelevant states go with the dead-end ones" },
  { value: "dead-end", label: "Dead-end | rest", hint: "The irrelevant states go with the bad ones" },
] as const;
const NO_CUTS: Cuts = {};

export interface Cutting {
  readonly cuts: Cuts;
  choose(round: number, cut: Cut): void;
}

function isCuts(value: unknown): boolean {
  const isCut = (cut: unknown): boolean =>
    CUTS.some(({ value: kind }) => kind === cut) || (isRecord(cut) && typeof cut.condition === "string");
  return isRecord(value) && Object.values(value).every(isCut);
}

/** The user's splits, as a part of what is shown. They belong to the run named `run`, and a choice drops the later ones. */
export function useCuts(run: string): [Cuts, Cutting["choose"]] {
  const [cuts, setCuts] = useShownPlace("splits", NO_CUTS, isCuts);
  const [owner, setOwner] = useState<string | null>(null);
  const own = owner === null || owner === run ? cuts : NO_CUTS;
  const choose = (round: number, cut: Cut): void => {
    const earlier = Object.entries(own).filter(([other]) => Number(other) < round);
    setOwner(run);
    setCuts({ ...Object.fromEntries(earlier), [round]: cut });
  };
  return [own, choose];
}

interface CutChooserProps {
  readonly chosen: Cut;
  readonly object?: (condition: string) => Promise<string>;
  readonly onChoose: (cut: Cut) => void;
}

export function CutChooser({ chosen, object, onChoose }: CutChooserProps): JSX.Element {
  const [condition, setCondition] = useState(typeof chosen === "object" ? chosen.condition : "");
  const [objection, setObjection] = useState("");
  const submit = async (event: FormEvent): Promise<void> => {
    event.preventDefault();
    const found = (await object?.(condition)) ?? "";
    setObjection(found);
    if (!found) onChoose({ condition });
  };
  return (
    <form className="cut-chooser" aria-label="Choose the split" onSubmit={(event) => void submit(event)}>
      <small>Split</small>
      <Tabs
        label="Split"
        tabs={CUTS}
        value={typeof chosen === "string" ? chosen : undefined}
        onChange={onChoose}
      />
      {object && (
        <>
          <input
            aria-label="Split by a condition"
            placeholder="or by a condition"
            spellCheck={false}
            value={condition}
            aria-invalid={objection !== ""}
            onChange={({ target }) => (setCondition(target.value), setObjection(""))}
          />
          <Button type="submit" disabled={condition.trim() === ""}>
            Split
          </Button>
        </>
      )}
      {objection && (
        <p role="alert">
          <Prose>{objection}</Prose>
        </p>
      )}
    </form>
  );
}
