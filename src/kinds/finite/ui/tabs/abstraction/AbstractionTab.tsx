import { type JSX, useMemo } from "react";
import type { Handle } from "../../../../../engine";
import type { RefinementRequest } from "../../../abstraction/abstractionTypes";
import { usePulled } from "../../../../../app/connection/usePulled";
import { type RunStarter, useRun } from "../../../../../app/player/useRun";
import { EmptyState } from "../../../../../app/shell/EmptyState";
import { Prose } from "../../../../../app/shell/Prose";
import { Tabs } from "../../../../../app/shell/Tabs";
import { isOneOf, useShown } from "../../../../../app/store/shown";
import { useCuts } from "../../../../../app/checking/refinement/CutChooser";
import { RefinementPanes } from "../../../../../app/checking/refinement/RefinementPanes";
import type { Step } from "../../../../../app/checking/refinement/round";
import { StartBar, useStart } from "../../../../../app/checking/refinement/StartBar";
import type { TabProps } from "../../modelTab";
import { PreservedList } from "./PreservedList";

const EDGES = [
  { value: "exact", label: "Exact", hint: "An edge wherever the model has a transition" },
  {
    value: "approximated",
    label: "Approximated",
    hint: "Each assignment is abstracted alone: cheaper, with more edges",
  },
] as const;

export function AbstractionTab({ session, results, subject }: TabProps): JSX.Element {
  const start = useStart();
  const { first: chosenFirst, origin } = start;
  const [chosenEdges, setEdges] = useShown<"exact" | "approximated" | null>("edges", null, isOneOf(EDGES));
  const { document } = results;
  const { value: overview, current } = usePulled(
    useMemo(
      () => async () => {
        const found = await session.ask(({ abstraction }) =>
          abstraction.overview(subject, chosenFirst === "written"),
        );
        return found && { ...found, document };
      },
      [session, document, subject, chosenFirst],
    ),
  );
  const isWritten = overview?.written?.mergesStates ?? false;
  const first = chosenFirst === "written" && !isWritten ? "guards" : chosenFirst;
  const approximate = chosenEdges
    ? chosenEdges === "approximated"
    : (overview?.written?.approximate ?? false);
  const [cuts, chooseCut] = useCuts(JSON.stringify([subject, chosenFirst, chosenEdges, origin]));
  const isRefined = overview?.subject?.kind === "refined";
  const hasRun = current && !overview?.problem && (isRefined || first === "written");
  const run = useRun(
    useMemo((): RunStarter<Step> | null => {
      if (!hasRun || !overview) return null;
      const request: RefinementRequest = {
        subject,
        first,
        approximate,
        cuts,
        fromAnywhere: origin === "anywhere",
      };
      return (hear) => session.ask(({ abstraction }, listen) => abstraction.watch(request, listen(hear)));
    }, [session, hasRun, overview, subject, first, approximate, cuts, origin]),
  );
  const source = useMemo(
    () => ({
      describe: (sets: readonly Handle[]) => session.ask(({ abstraction }) => abstraction.describe(sets)),
      objectToCut: (state: Handle, text: string) =>
        session.ask(({ abstraction }) => abstraction.objectToCut(state, text)),
    }),
    [session],
  );
  if (!overview) return <EmptyState title="Abstracting the model…" />;

  const preserved = (
    <PreservedList
      properties={results.properties}
      standings={overview.properties}
      chosen={subject?.kind === "property" ? subject.index : null}
      onChoose={(index) => void session.choose({ kind: "property", index })}
    />
  );
  const reason =
    overview.problem ?? overview.subject?.reason ?? "Choose a property to refine the abstraction for.";
  const body = (): JSX.Element => {
    if (run) {
      const cutting = { cuts, choose: chooseCut };
      return (
        <RefinementPanes
          {...{ run, source, cutting, preserved }}
          graph={overview.graph}
          refusal={isRefined ? null : reason}
        />
      );
    }
    if (!current) return <EmptyState title="Abstracting the model…" />;
    return (
      <div className="grow refinement-none">
        <p role="alert">
          <Prose>{reason}</Prose>
        </p>
        {!overview.problem && preserved}
      </div>
    );
  };
  return (
    <>
      <StartBar {...{ start, isWritten }}>
        <Tabs label="Edges" tabs={EDGES} value={approximate ? "approximated" : "exact"} onChange={setEdges} />
      </StartBar>
      {body()}
    </>
  );
}
