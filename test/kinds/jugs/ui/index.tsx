import type { KindUi, StepViews } from "../../../../src/app/checking/kindUi";
import { GraphView } from "../../../../src/app/views/graph/GraphView";
import type { State } from "../model";

const views: StepViews<{ paths: State[][]; seen: number }> = {
  label: "Search tree",
  picture({ scene }) {
    if (!scene) return null;
    const nodes = scene.paths.map((path, id) => ({ id, name: String(path.at(-1)), initial: id === 0 }));
    const parentOf = (path: State[]) => nodes.findIndex(({ name }) => name === String(path.at(-2)));
    const edges = scene.paths.map((path, to) => ({ from: parentOf(path), to })).slice(1);
    return (
      <GraphView
        label="Search tree"
        graph={{ nodes, edges }}
        nodeLook={(id) => ({ tone: id < scene.seen ? "lit" : "muted" })}
      />
    );
  },
};

export const ui: KindUi = { useStepViews: () => views };
