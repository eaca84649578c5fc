import { useCallback, useMemo, useState } from "react";
import type { Both, TextDocument } from "../../../../../engine";
import type { ModelSource } from "../../../bisimulation/types";
import { useDocuments } from "../../../../../app/store/documents";
import { examples } from "../../../../../app/store/gallery";
import { isRecord, useAsked, useTold } from "../../../../../app/store/shown";
import { directiveOf, isModelName } from "./directive";

export interface Partner {
  /** Null until a second model is named or chosen. */
  readonly models: Both<ModelSource> | null;
  /** A file that the text names, and that is nowhere. */
  readonly missing?: string;
  /** The user's other models. */
  readonly own: readonly TextDocument[];
  /** With null, it is again the one that the text names. */
  readonly choose: (other: TextDocument | null) => void;
}

export const galleryModels = examples.filter(({ name }) => isModelName(name));

/** The two models to compare. A link carries the text of the second, unless the first one's text finds it anywhere. */
export function usePartner(open: TextDocument): Partner {
  const { documents, activeId } = useDocuments();
  const own = documents.filter(
    ({ id, name, isVisitor }) => id !== activeId && !isVisitor && isModelName(name),
  );
  const [chosen, choose] = useState<TextDocument | null>(null);
  useAsked(
    "other",
    useCallback((asked) => {
      const { name, text } = isRecord(asked) ? asked : {};
      choose(typeof name === "string" && typeof text === "string" ? { name, text } : null);
    }, []),
  );
  const directive = useMemo(() => directiveOf(open.text), [open.text]);
  const wanted = directive?.kind === "file" ? directive.name : undefined;
  const carried = chosen ?? own.find(({ name }) => name === wanted);
  const { name, text } =
    carried ?? galleryModels.find((each) => [each.name, each.path].includes(wanted ?? "")) ?? {};
  const other = useMemo(
    () => (name === undefined || text === undefined ? null : { name, text }),
    [name, text],
  );
  useTold("other", carried ? other : undefined);
  const models = useMemo((): Both<ModelSource> | null => {
    const first = { name: open.name, text: open.text };
    if (other) return [first, other];
    if (directive?.kind !== "starts") return null;
    return [
      { ...first, start: directive.starts[0] },
      { ...first, start: directive.starts[1] },
    ];
  }, [open.name, open.text, other, directive]);
  return { models, missing: models ? undefined : wanted, own, choose };
}
