import type { KindUi } from "../../../app/checking/kindUi";
import "./counters.css";
import { FlatPane } from "./FlatPane";
import { IntegerRefinement } from "./IntegerRefinement";
import { SystemPanes } from "../../../app/checking/SystemPanes";
import { useStepViews } from "./useStepViews";

const isNet = ({ name }: { readonly name: string }): boolean => /\.spec$/i.test(name);

export const ui: KindUi = {
  useStepViews,
  tabs: [
    {
      id: "abstraction",
      label: "Abstraction",
      hint: "Predicate abstraction, and its refinement",
      applies: ({ property }) => property !== undefined,
      Component: IntegerRefinement,
    },
    { id: "system", label: "System", hint: "The control graph and the transitions", Component: SystemPanes },
    {
      id: "flat",
      label: "Flattened",
      hint: "One module, with the instances written out or counted",
      applies: ({ results }) => /\.al$/i.test(results.document.name),
      Component: FlatPane,
    },
  ],
  opening: (document) => (isNet(document) ? "steps" : "compare"),
  usualMethod: ({ results, property }) =>
    property?.logic === "ctl" ? "widening" : isNet(results.document) ? "coverability" : "acceleration",
  compared: ({ property }) =>
    property?.logic === "invariant" ? ["iteration", "widening", "acceleration"] : [],
  advice: ({ name }) => (/\.fst$/i.test(name) ? "Name the regions init and bad in the strategy." : ""),
};
