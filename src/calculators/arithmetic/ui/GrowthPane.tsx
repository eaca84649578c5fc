import { type JSX, useCallback, useEffect, useMemo, useState } from "react";
import { useQuestion } from "../../../app/calculator/useQuestion";
import { FailureNotice } from "../../../app/shell/Working";
import type { ArithmeticEngine } from "../engineNames";
import type { EngineCost, FamilyName, GrowthPoint } from "../lab/labTypes";
import { checkingWorker } from "../../../app/connection/workers";
import { Button } from "../../../app/shell/Button";
import { Pane } from "../../../app/shell/Pane";
import { Tabs } from "../../../app/shell/Tabs";
import { createDocument } from "../../../app/store/documents";
import { isOneOf, useShown } from "../../../app/store/shown";
import type { Chart } from "../../../app/views/chart/chartLayout";
import { ChartView } from "../../../app/views/chart/ChartView";
import { ENGINES } from "./engines";

const FAMILIES = [
  { value: "line", label: "Equation", hint: "a·x + (a + 1)·y = z ∧ z > a", grows: "coefficient a" },
  {
    value: "coins",
    label: "Coins",
    hint: "∃i, j. a·i + (a + 1)·j = n ∧ n > a, over the naturals",
    grows: "coefficient a",
  },
  { value: "chain", label: "Chain", hint: "x₁ < x₂ < … < xₙ", grows: "variables n" },
  { value: "choices", label: "Choices", hint: "each of x₁, …, xₙ is 1 or 3", grows: "variables n" },
] as const;

const NO_POINTS: readonly GrowthPoint[] = [];

function chartOf(
  points: readonly GrowthPoint[],
  xLabel: string,
  yLabel: string,
  measure: (cost: EngineCost) => number | null,
): Chart {
  const series = (Object.keys(ENGINES) as ArithmeticEngine[]).map((engine) => ({
    label: ENGINES[engine].title,
    points: points.flatMap(({ parameter, costs }) =>
      costs.flatMap((cost) => {
        const y = cost.engine === engine ? measure(cost) : null;
        return y === null ? [] : [{ x: parameter, y }];
      }),
    ),
  }));
  return { kind: "line", series: series.filter((each) => each.points.length > 0), xLabel, yLabel, log: true };
}

/** Size and time, measured here and now, as the coefficients or the variables of a family of formulas grow. */
export function GrowthPane(): JSX.Element {
  const [family, setFamily] = useShown<FamilyName>("family", "line", isOneOf(FAMILIES));
  const [measured, setMeasured] = useState({ family, points: NO_POINTS });
  const [picked, pick] = useState<number | null>(null);
  const measuring = useQuestion(
    useCallback(() => {
      let points = NO_POINTS;
      const hear = (point: GrowthPoint): void => {
        points = [...points, point];
        setMeasured({ family, points });
      };
      return checkingWorker.call(({ arithmetic }, listen) => arithmetic.growth(family, listen(hear)));
    }, [family]),
  );
  // The next family is not asked for until this one has ended.
  useEffect(
    () => () => void checkingWorker.call(({ arithmetic }) => arithmetic.stopGrowth()).catch(() => null),
    [family],
  );

  const points = measured.family === family ? measured.points : NO_POINTS;
  const { hint, grows } = FAMILIES.find(({ value }) => value === family) ?? FAMILIES[0];
  const charts = useMemo(
    () => ({
      "Size of the set": chartOf(points, grows, "states or constraints", ({ size }) => size),
      "Time to decide": chartOf(points, grows, "ms", ({ decision }) =>
        decision.kind === "done" ? Math.round(decision.seconds * 1e4) / 10 : null,
      ),
    }),
    [points, grows],
  );
  const current = points.find(({ parameter }) => parameter === picked) ?? points.at(-1);
  return (
    <>
      <div className="settings-bar">
        <Tabs label="Family of formulas" tabs={FAMILIES} value={family} onChange={setFamily} />
        <code className="grow clipped" title={hint}>
          {hint}
        </code>
        <Button
          disabled={!current}
          onClick={() => current && createDocument({ name: `${family}.pres`, text: current.text })}
        >
          Open{current && ` for ${grows.at(-1)} = ${current.parameter}`}
        </Button>
      </div>
      <FailureNotice {...measuring} />
      <div className="grow arithmetic-charts" aria-busy={!measuring.current && !measuring.failure}>
        {Object.entries(charts).map(([label, chart]) => (
          <Pane key={label} label={label}>
            {chart.series.length > 0 && (
              <ChartView chart={chart} current={current?.parameter} onChoose={pick} />
            )}
          </Pane>
        ))}
      </div>
      <p className="view-note">A line ends where its engine needs more than a second.</p>
    </>
  );
}
