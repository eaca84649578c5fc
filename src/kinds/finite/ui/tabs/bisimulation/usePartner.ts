import { useCallback, useEffect, useMemo, useState } from "react";
import type { Both, TextDocument } from "../../../../../engine";
import type { ModelSource } from "../../../bisimulation/types";
import { keptStateOf, type OpenDocument, useDocuments } from "../../../../../app/store/documents";
import { type Example, examples } from "../../../../../app/store/gallery";
import { isRecord, openingValue, useAsked, useKeeping, useTold } from "../../../../../app/store/shown";
import { directiveOf, isModelName } from "./directive";

/**
 * One of the user's documents, as it is now; an example; or a text that came with a link. A document is found by its
 * place, which outlasts a rename, or else by its name, which outlasts an archive.
 */
export type PartnerChoice =
  { readonly document: string; readonly place?: string } | { readonly example: string } | TextDocument;

export interface Partner {
  /** Null until a second model is named or chosen, and has been fetched. */
  readonly models: Both<ModelSource> | null;
  /** A file that is named or chosen, and that is nowhere. */
  readonly missing?: string;
  readonly isFetching: boolean;
  /** The user's other models. */
  readonly own: readonly OpenDocument[];
  /** The second model, if it is one of `own` or of `galleryModels`. */
  readonly source?: OpenDocument | Example;
  /** With null, it is again the one that the text names. */
  readonly choose: (other: OpenDocument | Example | null) => void;
}

export const galleryModels = examples.filter(({ name }) => isModelName(name));

function choiceIn(value: unknown): PartnerChoice | null {
  const { document, place, example, name, text } = isRecord(value) ? value : {};
  if (typeof document === "string") return typeof place === "string" ? { document, place } : { document };
  if (typeof example === "string") return { example };
  return typeof name === "string" && typeof text === "string" ? { name, text } : null;
}

/** Undefined while it is on its way, and null if it cannot be had. */
function useExampleText(example: Example | undefined): string | null | undefined {
  const [fetched, setFetched] = useState<ReadonlyMap<Example, string | null>>(new Map());
  useEffect(() => {
    void example
      ?.load()
      .catch(() => null)
      .then((text) => setFetched((old) => new Map(old).set(example, text)));
  }, [example]);
  return example ? fetched.get(example) : null;
}

interface Found {
  /** What it is called, where it is looked for by name. */
  readonly wanted?: string;
  readonly document?: OpenDocument;
  readonly example?: Example;
  readonly given?: TextDocument;
}

function find(choice: PartnerChoice | null, named: string | undefined, own: readonly OpenDocument[]): Found {
  if (choice && "text" in choice) return { given: choice };
  if (choice && "example" in choice)
    return { wanted: choice.example, example: galleryModels.find(({ path }) => path === choice.example) };
  const wanted = choice?.document ?? named;
  const placed = choice?.place ? own.find(({ id }) => keptStateOf(id).place === choice.place) : undefined;
  const document = placed ?? own.find(({ name }) => name === wanted);
  if (choice || document) return { wanted, document };
  return { wanted, example: galleryModels.find(({ name, path }) => name === wanted || path === wanted) };
}

/** The two models to compare. A link carries the text of the second, unless the first one's text finds it anywhere. */
export function usePartner(open: TextDocument): Partner {
  const { documents, activeId } = useDocuments();
  const own = documents.filter(
    ({ id, name, isVisitor }) => id !== activeId && !isVisitor && isModelName(name),
  );
  const [choice, setChoice] = useState(() => choiceIn(openingValue("other", "settings")));
  useAsked(
    "other",
    useCallback((asked) => setChoice(choiceIn(asked)), []),
  );
  const directive = useMemo(() => directiveOf(open.text), [open.text]);
  const named = directive?.kind === "file" ? directive.name : undefined;
  const { wanted, document, example, given } = find(choice, named, own);
  const choiceOf = (source: OpenDocument | Example): PartnerChoice =>
    "id" in source
      ? { document: source.name, place: keptStateOf(source.id).place }
      : { example: source.path };
  useKeeping("other", choice && document ? choiceOf(document) : (choice ?? undefined), "settings");

  const exampleText = useExampleText(example);
  const name = (given ?? document ?? example)?.name;
  const text = (given ?? document)?.text ?? exampleText;
  const other = useMemo(
    () => (name !== undefined && typeof text === "string" ? { name, text } : null),
    [name, text],
  );
  useTold("other", (choice ?? document) ? (other ?? undefined) : undefined);
  const starts = !choice && directive?.kind === "starts" ? directive.starts : null;
  const models = useMemo((): Both<ModelSource> | null => {
    const first = { name: open.name, text: open.text };
    if (other) return [first, other];
    return (
      starts && [
        { ...first, start: starts[0] },
        { ...first, start: starts[1] },
      ]
    );
  }, [open.name, open.text, other, starts]);
  return {
    models,
    missing: models ? undefined : wanted,
    isFetching: text === undefined,
    own,
    source: document ?? example,
    choose: (source) => setChoice(source && choiceOf(source)),
  };
}
