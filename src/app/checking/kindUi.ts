/** What a kind may add to the lab that every kind gets. Its `ui/index.tsx` exports one as `ui`. All of it is optional. */
import type { ComponentType, ReactNode } from "react";
import type { Column, Held, MethodStep, TextDocument } from "../../engine";
import type { CheckSession } from "./CheckSession";
import type { Property, Results } from "./checkState";
import type { FrameTab } from "./LabFrame";

/** What is open in the lab. */
export interface LabContext {
  readonly session: CheckSession;
  readonly results: Results;
  /** The chosen property and its index. A model may have none. */
  readonly property: Property | undefined;
  readonly index: number;
  /** Shows another tab. */
  readonly openTab: (id: string) => void;
}

export interface KindTab extends FrameTab {
  applies?(context: LabContext): boolean;
  /** It fills a column. */
  readonly Component: ComponentType<LabContext>;
}

/** One method at the player's step. The scene is what the kind's `scene` gave, or null while that is on its way. */
export interface ShownStep<Scene, Own extends MethodStep<Held>> extends Column<Own> {
  readonly scene: Scene | null;
  /** False where it stands beside other methods. */
  readonly isAlone: boolean;
}

/** How the steps of a kind's methods are drawn. */
export interface StepViews<Scene = unknown, Own extends MethodStep<Held> = MethodStep<Held>> {
  /** The heading of the picture. */
  readonly label: string;
  /** Goes to the kind's `scene`. Memoise it. */
  readonly view?: unknown;
  /** In the bar above the steps. */
  readonly controls?: ReactNode;
  picture(shown: ShownStep<Scene, Own>): ReactNode;
  /** Under the picture. */
  details?(shown: ShownStep<Scene, Own>): ReactNode;
  /** A pane under the pseudo-code. */
  underCode?(shown: ShownStep<Scene, Own>): ReactNode;
  /** A few words on where a method stands, beside the heading. */
  standing?(shown: ShownStep<Scene, Own>): string;
}

export interface KindUi {
  /** A hook. Without it, the steps are pseudo-code and captions alone. */
  useStepViews?(context: LabContext): StepViews;
  readonly tabs?: readonly KindTab[];
  /** The tab on which a document opens. */
  opening?(document: TextDocument): string;
  /** The method whose steps are shown until the user picks another. */
  usualMethod?(context: LabContext): string;
  /** The methods that are set side by side. By default, the first three. */
  compared?(context: LabContext): readonly string[];
  /** How to add a property, for a model that has none. */
  advice?(document: TextDocument): string;
}
