import { RotateCw, Square } from "lucide-react";
import { type JSX, useMemo, useState } from "react";
import { useStore } from "zustand";
import type { ComparisonRequest, Measurement } from "../../../ltl/ltlTypes";
import type { EmptinessName, MethodChoice, ProductName } from "../../../ltl/methods";
import type { TextDocument } from "../../../../../engine";
import { usePulled } from "../../../../../app/connection/usePulled";
import { Button } from "../../../../../app/shell/Button";
import { EmptyState } from "../../../../../app/shell/EmptyState";
import { Pane } from "../../../../../app/shell/Pane";
import { Tabs } from "../../../../../app/shell/Tabs";
import { isOneOf, useShown } from "../../../../../app/store/shown";
import type { Chart } from "../../../../../app/views/chart/chartLayout";
import { ChartView } from "../../../../../app/views/chart/ChartView";
import { EMPTINESS_NAMES, PRODUCT_NAMES, useChosenMethod } from "../../ltl/methodChoice";
import { EmptinessMenu, ProductMenu } from "../../ltl/MethodMenus";
import type { TabProps } from "../../modelTab";
import { CostTable, MEASURES, type Measure } from "./CostTable";
import { GrowthForm, type Growth } from "./GrowthForm";
import { useComparison } from "./useComparison";

const SECONDS_EACH = 10;
const AXES = [
  { value: "products", label: "Products", hint: "Each product, under one emptiness check" },
  { value: "checks", label: "Emptiness checks", hint: "Each emptiness check, on one product" },
] as const;

type Axis = (typeof AXES)[number]["value"];
type Contender = MethodChoice & { readonly label: string };

/** Unless another is chosen, the products meet under Emerson–Lei, which applies to them all. */
function contendersOf(axis: Axis, { product, emptiness = "emerson-lei" }: MethodChoice): Contender[] {
  return axis === "products"
    ? Object.entries(PRODUCT_NAMES).map(([name, { label }]) => ({
        label,
        product: name as ProductName,
        emptiness,
      }))
    : Object.entries(EMPTINESS_NAMES).map(([name, { label }]) => ({
        label,
        product,
        emptiness: name as EmptinessName,
      }));
}

export function ComparisonTab({ session, results: { document }, subject }: TabProps): JSX.Element {
  const { product, emptiness } = useChosenMethod();
  const [axis, setAxis] = useShown<Axis>("axis", "products", isOneOf(AXES));
  const [measure, setMeasure] = useShown<Measure>("measure", "milliseconds", isOneOf(MEASURES));
  const [asked, ask] = useState<{ readonly document: TextDocument; readonly growth?: Growth }>();
  const [chosenSize, chooseSize] = useState<number | null>(null);
  const checking = useStore(session.store, (state) => state.checking);
  const property = subject?.kind === "property" ? subject.index : -1;
  const methods = useMemo(() => contendersOf(axis, { product, emptiness }), [axis, product, emptiness]);
  const request = useMemo<ComparisonRequest | null>(() => {
    const growth = asked?.document === document ? asked.growth : undefined;
    return checking ? null : { document, property, methods, growth, seconds: SECONDS_EACH };
  }, [checking, document, property, methods, asked]);
  const { measurements, status } = useComparison(request);
  const constants = usePulled(
    useMemo(() => () => session.ask(({ ltl }) => ltl.sizeConstants(document.text)), [session, document]),
  );

  const growth = request?.growth;
  const size = measurements.some((each) => each.size === chosenSize)
    ? chosenSize
    : (measurements.at(-1)?.size ?? null);
  const rows = methods.map(({ label }, method) => {
    const last = measurements.findLast((each) => each.method === method && (each.size ?? 0) <= (size ?? 0));
    if (last?.size === size) return { label, cost: last.cost };
    return {
      label,
      cost:
        typeof last?.cost === "string"
          ? `At ${last.size}: ${last.cost}`
          : status === "stopped"
            ? "Stopped."
            : undefined,
    };
  });
  const used = measurements.flatMap(({ cost }) => (typeof cost === "string" ? [] : [cost.method])).at(0);
  return (
    <>
      <div className="ltl-bar">
        <Tabs label="What to compare" tabs={AXES} value={axis} onChange={setAxis} />
        {axis === "products" ? <EmptinessMenu used="emerson-lei" /> : <ProductMenu used={used?.product} />}
        <span className="spacer" />
        {status === "running" ? (
          <Button icon={Square} onClick={() => void session.stop()}>
            Stop
          </Button>
        ) : (
          <Button icon={RotateCw} onClick={() => ask({ document, growth })}>
            Measure again
          </Button>
        )}
      </div>
      <CostTable
        heading={growth && size !== null ? `With ${growth.constant.name} = ${size}` : "Method"}
        rows={rows}
      />
      {constants.current && constants.value?.length ? (
        <GrowthForm constants={constants.value} onGrow={(chosen) => ask({ document, growth: chosen })} />
      ) : null}
      <div className="grow">
        {growth ? (
          <Pane
            label="Growth"
            aside={<Tabs label="Measure" tabs={MEASURES} value={measure} onChange={setMeasure} />}
          >
            <ChartView
              chart={growthChart(growth, methods, measurements, measure)}
              current={size}
              onChoose={chooseSize}
            />
          </Pane>
        ) : (
          <EmptyState title="How do the costs grow with the model?">
            {constants.value?.length
              ? `Each method is measured again at each size, for at most ${SECONDS_EACH} s.`
              : "Give the model's size a name, as in DEFINE N := 3, and it can be raised here. The gallery's gas station and stack have one."}
          </EmptyState>
        )}
      </div>
    </>
  );
}

function growthChart(
  { constant }: Growth,
  methods: readonly Contender[],
  measurements: readonly Measurement[],
  measure: Measure,
): Chart {
  const series = methods.map(({ label }, index) => ({
    label,
    points: measurements.flatMap(({ method, size, cost }) =>
      method === index && typeof cost !== "string"
        ? [{ x: size ?? 0, y: Math.round(10 * cost[measure]) / 10 }]
        : [],
    ),
  }));
  const yLabel = MEASURES.find(({ value }) => value === measure)?.unit ?? "";
  return { kind: "line", series, xLabel: constant.name, yLabel, log: true };
}
