import type { ComponentType } from "react";
import type { OpenDocument } from "../../../app/store/documents";
import type { ModelSession } from "./ModelSession";
import type { Property, Results, Run, Subject } from "./modelState";

/** What is open in the model lab. */
export interface TabContext {
  /** As it is in the editor, errors or not. `results.document` is the last text without any. */
  readonly document: OpenDocument;
  readonly results: Results;
  readonly subject: Subject | null;
  /** The subject, if it is a property. */
  readonly property: Property | undefined;
}

export interface TabProps extends TabContext {
  readonly session: ModelSession;
  /** The subject's fixpoints, if it has any. The model's graph needs no run: see `useGraph`. */
  readonly run: Run | null;
  /** Shows another tab. */
  readonly openTab: (id: string) => void;
}

/** One way to look at a model: what tabs/NAME/tab.ts exports as `tab`. */
export interface ModelTab {
  readonly id: string;
  readonly label: string | ((property: Property | undefined) => string);
  readonly hint: string;
  /** Tabs stand in this order, and the first that applies is the one that opens. */
  readonly order: number;
  /** Whether it waits under More, so that the first screen stays simple. */
  readonly folded?: boolean;
  applies(context: TabContext): boolean;
  /** Whether a document opens on this tab, whatever the order. */
  readonly greets?: (document: OpenDocument) => boolean;
  /** For a tab that needs only the text. It is shown while no version of the text has been without errors. */
  readonly withoutModel?: {
    applies(document: OpenDocument): boolean;
    readonly Component: ComponentType<Pick<TabContext, "document">>;
  };
  /** It fills a column. Made with `lazy`, unless the first screen needs it. */
  readonly Component: ComponentType<TabProps>;
}

export const modelTabs: readonly ModelTab[] = Object.values(
  import.meta.glob<ModelTab>("./tabs/*/tab.ts", { import: "tab", eager: true }),
).sort((a, b) => a.order - b.order);
