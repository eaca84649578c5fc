import type { Description, NamedSymbol } from "../../../../../engine/syntax/editing/description";
import { servicesThrough } from "../../../../../engine/syntax/editing/preprocessed";
import { analyseSmv } from "../compile";
import { SMV_LEXICON } from "../parsing/lexicon";
import { allDiagnostics, preprocessSmv } from "../preprocessing";
import { completionsAt } from "./completion";
import { formatSmv } from "./format";
import { hoverAt } from "./hover";
import { factsOf, type SmvFile } from "./nameFacts";
import { Names } from "./names";
import { foldsOf, outlineOf } from "./outline";
import { symbolsOf } from "./symbols";

export function describeSmv(text: string): Description {
  const preprocessing = preprocessSmv(text);
  if (!preprocessing) return describePlain(text);
  const { result, diagnostics } = preprocessing;
  if (!result) return { diagnostics };
  const plain = describePlain(result.text);
  return {
    ...servicesThrough(text, result, plain),
    diagnostics: allDiagnostics(preprocessing, plain.diagnostics),
  };
}

function describePlain(text: string): Description {
  const analysis = analyseSmv(text);
  const { syntax, diagnostics } = analysis;
  if (!syntax) return { diagnostics };
  // Most texts are only ever asked for their diagnostics.
  let resolved: SmvFile | undefined;
  const file = (): SmvFile => (resolved ??= { analysis, syntax, names: new Names(syntax) });
  return {
    diagnostics,
    symbols: () => symbolsOf(syntax, file().names, (declaration) => factsOf(file(), declaration)),
    objectToName,
    hover: (offset) => hoverAt(file(), offset),
    completions: (offset) => completionsAt(file(), offset),
    outline: () => outlineOf(syntax),
    folds: () => foldsOf(syntax),
    format: () => formatSmv(syntax),
  };
}

function objectToName(name: string, symbol: NamedSymbol): string | null {
  if (symbol.kind === "module" && symbol.name === "main")
    return "A model starts at `main`, so that module keeps its name.";
  if (SMV_LEXICON.keywords.has(name) || name === "running") return `\`${name}\` is a reserved word.`;
  if (/^([A-Za-z_][\w$#-]*|"[^"]+")$/.test(name)) return null;
  return "A name starts with a letter or `_`, and goes on with letters, digits, `_`, `$`, `#` or `-`.";
}
