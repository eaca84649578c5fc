/** Which options of a check mean something for a document, and the properties that are given in place of its own. */
import type { Diagnostic } from "../base/diagnostic";
import { LineMap } from "../base/source";
import { abbreviated } from "../base/wording";
import { type KindManifest } from "./manifest";
import type { CheckOptions } from "./reportTypes";
import { extensionOf, formatOf } from "./manifest";

const NOWHERE = { start: 0, end: 0 };
const SHARED_FLAGS = { properties: "--property", constants: "--const" };

export function optionIgnored(message: string): Diagnostic {
  return { severity: "warning", code: "option-ignored", message, span: NOWHERE };
}

function nameOf(option: KindManifest["options"][number]): string {
  return typeof option === "string" ? option : option.name;
}

function applies(manifest: KindManifest, name: string, extension: string): boolean {
  if (formatOf(manifest, extension)?.ignores?.includes(name)) return false;
  return manifest.options.some(
    (option) =>
      nameOf(option) === name &&
      (typeof option === "string" || (option.extensions?.includes(extension) ?? true)),
  );
}

/** The options that apply to a document of the kind `own`, and a warning for each of the others. */
export function applicableOptions(
  manifests: readonly KindManifest[],
  own: KindManifest,
  documentName: string,
  given: CheckOptions,
): { readonly options: CheckOptions; readonly warnings: readonly Diagnostic[] } {
  const extension = extensionOf(documentName);
  const flags = new Map(Object.entries(SHARED_FLAGS));
  for (const option of manifests.flatMap(({ options }) => options))
    if (typeof option !== "string") flags.set(option.name, option.flag.split(" ")[0]);
  const options: Record<string, unknown> = { ...given };
  const warnings: Diagnostic[] = [];
  for (const [name, flag] of flags) {
    if (options[name] === undefined || options[name] === false || applies(own, name, extension)) continue;
    warnings.push(optionIgnored(`${flag} means nothing for a ${extension} file, and was ignored.`));
    delete options[name];
  }
  if (given.method !== undefined && !own.methods.includes(given.method)) {
    const known = `Its ${own.methods.length === 1 ? "method is" : "methods are"} ${own.methods.join(", ")}.`;
    warnings.push(
      optionIgnored(`--method ${given.method} is not a method for ${own.title}, and was ignored. ${known}`),
    );
    delete options.method;
  }
  return { options, warnings };
}

/** A diagnostic about the place `offset` of a property that stands in no document. */
export function inGivenProperty(
  text: string,
  offset: number,
  { severity, code, message }: Diagnostic,
): Diagnostic {
  const { column } = new LineMap(text).positionOf(offset);
  const place = `In the property \`${abbreviated(text)}\`, at column ${column}`;
  return { severity, code, message: `${place}: ${message}`, span: NOWHERE };
}

/**
 * Reads the properties that are given in place of a document's own. Their problems have no place in the document, so
 * each message quotes its property. `properties` is null if one has an error.
 */
export function readGivenProperties<Property>(
  texts: readonly string[],
  read: (text: string) => { readonly property: Property | null; readonly diagnostics: readonly Diagnostic[] },
): { readonly properties: Property[] | null; readonly diagnostics: Diagnostic[] } {
  const readings = texts.map(read);
  const diagnostics = readings.flatMap(({ diagnostics: own }, at) =>
    own.map((diagnostic) => inGivenProperty(texts[at], diagnostic.span.start, diagnostic)),
  );
  const properties = readings.flatMap(({ property }) => (property ? [{ ...property, span: NOWHERE }] : []));
  return { properties: properties.length === texts.length ? properties : null, diagnostics };
}
