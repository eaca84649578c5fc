import { type JSX, type ReactNode, useMemo } from "react";
import type { RelationRequest } from "../../../bisimulation/types";
import type { Side } from "../../../../../engine";
import { usePulled } from "../../../../../app/connection/usePulled";
import { checkingWorker } from "../../../../../app/connection/workers";
import { EmptyState } from "../../../../../app/shell/EmptyState";
import { Prose } from "../../../../../app/shell/Prose";
import { Tabs } from "../../../../../app/shell/Tabs";
import { isOneOf, isTexts, useSetting, useShown } from "../../../../../app/store/shown";
import type { TabProps } from "../../modelTab";
import "./bisimulation.css";
import { directiveOf } from "./directive";
import { GamePanes } from "./GamePanes";
import { LabelMenu, PartnerMenu } from "./Menus";
import { QuotientPanes } from "./QuotientPanes";
import { RelationPanes } from "./RelationPanes";
import { usePartner } from "./usePartner";
import { Verdict } from "./Verdict";

const MODES = [
  { value: "relation", label: "Relation", hint: "The greatest relation between two models, pair by pair" },
  { value: "game", label: "Game", hint: "Play the relation's game against Munu" },
  { value: "minimise", label: "Minimise", hint: "Merge the bisimilar states of this model" },
] as const;

const RELATIONS = [
  { value: "bisimulation", label: "M ∼ N", hint: "Are they bisimilar?" },
  { value: "simulated", label: "M ≤ N", hint: "Does N simulate M?" },
  { value: "simulates", label: "N ≤ M", hint: "Does M simulate N?" },
] as const;
type RelationName = (typeof RELATIONS)[number]["value"];
const CHALLENGERS: Record<RelationName, readonly Side[]> = {
  bisimulation: [0, 1],
  simulated: [0],
  simulates: [1],
};

export function BisimulationTab({ results }: TabProps): JSX.Element {
  const usual = directiveOf(results.document.text)?.kind === "minimise" ? "minimise" : "relation";
  const [mode, setMode] = useShown<(typeof MODES)[number]["value"]>("relating", usual, isOneOf(MODES));
  const partner = usePartner(results.document);
  const [relation, setRelation] = useSetting<RelationName>("relation", "bisimulation", isOneOf(RELATIONS));
  const [toggled, setToggled] = useSetting<readonly string[]>("unobserved", [], isTexts);
  const { models, missing } = partner;
  const isComparing = mode !== "minimise";
  const { value, current } = usePulled(
    useMemo(() => {
      if (!models || !isComparing) return null;
      const request: RelationRequest = { models, challengers: CHALLENGERS[relation], toggled };
      return async () => {
        const answer = await checkingWorker.call(({ bisimulation }) => bisimulation.relate(request));
        return answer && { request, answer };
      };
    }, [models, isComparing, relation, toggled]),
  );
  const modes = <Tabs label="Task" tabs={MODES} value={mode} onChange={setMode} />;
  if (!isComparing) return <QuotientPanes document={results.document} modes={modes} />;

  const related = models && value && "verdict" in value.answer ? value.answer : null;
  const body = (): ReactNode => {
    if (partner.isFetching) return <EmptyState title="Comparing…" />;
    if (!models)
      return (
        <EmptyState
          title={
            missing === undefined
              ? "Choose a model to compare with"
              : `No document or example is called “${missing}”`
          }
        >
          <Prose>
            {
              "Take one from the menu above, or name it in a comment: `-- compare: other.smv`. For two starts of this model, write `-- compare: a0 with b0`."
            }
          </Prose>
        </EmptyState>
      );
    if (current && value && "refusal" in value.answer)
      return (
        <EmptyState title="These models cannot be compared">
          <Prose>{value.answer.refusal}</Prose>
        </EmptyState>
      );
    if (!value || !related) return <EmptyState title="Comparing…" />;
    return (
      <div className="grow column" data-stale={!current} aria-busy={!current}>
        <Verdict related={related} />
        {mode === "game" ? (
          <GamePanes request={value.request} related={related} />
        ) : (
          <RelationPanes request={value.request} related={related} />
        )}
      </div>
    );
  };
  return (
    <>
      <div className="toolbar relating-bar">
        {modes}
        <PartnerMenu
          partner={partner}
          isNamed={usual === "relation" && directiveOf(results.document.text) !== null}
        />
        {models && <Tabs label="Kind of relation" tabs={RELATIONS} value={relation} onChange={setRelation} />}
        {related && <LabelMenu observables={related.observables} toggled={toggled} onChange={setToggled} />}
      </div>
      {body()}
    </>
  );
}
