/** Finite models, in SMV or as Kripke structures. Their properties share the reachable states, so they have their own check. */
import { unwatched } from "../../engine/base/steps";
import type { SystemKind } from "../../engine/runtime/kind";
import type { Answer, Method, MethodStep } from "../../engine/runtime/method";
import type { PropertyResult, PropertySummary } from "../../engine/runtime/reportTypes";
import type { Session } from "../../engine/runtime/session";
import { checkLoaded, summaryOf } from "./checking/check";
import type { LoadedModel } from "./checking/loadedModel";
import { type Loading, loadWithin } from "./checking/loading";
import type { FiniteOptions } from "./checking/options";
import { decide } from "./checking/verdicts";
import { parseOrderFile } from "./language/orderFile";
import type { EmptinessName, ProductName } from "./ltl/methods";
import type { Property } from "./model/model";
import { simulatorOf } from "./simulation/simulator";
import { watchProperty } from "./stepper/watchProperty";

/** The command line gives an order as the text of its file, and the method for LTL in two halves. */
interface Options extends Omit<FiniteOptions, "order" | "ltl"> {
  readonly order?: FiniteOptions["order"] | string;
  readonly ltl?: FiniteOptions["ltl"] | ProductName;
  readonly emptiness?: EmptinessName;
}

interface Model {
  readonly loading: Exclude<Loading, { kind: "rejected" }>;
  readonly options: FiniteOptions;
}

interface Asked extends PropertySummary, Model {
  readonly property: Property;
}

type Found = Answer & { readonly result: PropertyResult };

const BDD: Method<Asked, Found> = {
  name: "bdd",
  title: "Fixpoints on BDDs",
  *search({ loading, property, options }) {
    if (loading.kind === "too-large") throw loading.cause;
    const result = yield* unwatched(decide(loading.loaded, property, options));
    const { verdict, reason = "" } = result;
    return verdict === "unknown" ? { verdict, because: reason } : { verdict, result };
  },
  watch: ({ loading, property, options }, watcher) => watchProperty(loading, property, options, watcher),
};

export const kind: SystemKind<Model, Asked, Found, MethodStep, Options> = {
  compile(document, { ltl, emptiness, order, ...given }, budget) {
    const options: FiniteOptions = {
      ...(given.audience === "page" && { vacuity: "patient" }),
      ...given,
      ltl: typeof ltl === "object" ? ltl : { product: ltl, emptiness },
      order: typeof order === "string" ? parseOrderFile(order) : order,
    };
    const loading = loadWithin(budget, document, options);
    if (loading.kind === "too-large" && !loading.model) throw loading.cause;
    return {
      model: loading.kind === "rejected" ? null : { loading, options },
      diagnostics: loading.diagnostics,
    };
  },
  properties: (model) =>
    model.loading.model?.properties.map((property) => ({ ...summaryOf(property), ...model, property })) ?? [],
  methods: [BDD],
  present: (_, { result }) => result,
  simulator: ({ loading }) => (loading.kind === "loaded" ? simulatorOf(loading.loaded) : null),
  *check({ model: { loading, options }, diagnostics, listen }) {
    const bdd = loading.kind === "loaded" ? loading.loaded.system.bdd : null;
    const mark = bdd?.mark() ?? 0;
    try {
      return yield* checkLoaded({ ...loading, diagnostics }, options, listen);
    } finally {
      bdd?.release(mark);
    }
  },
};

/** The session's open model, if it is a finite one that could be built. */
export function loadedIn(session: Session): LoadedModel | null {
  const loading = session.modelOf(kind)?.loading;
  return loading?.kind === "loaded" ? loading.loaded : null;
}
