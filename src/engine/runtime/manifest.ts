/** What is known of a kind of system before its code is fetched. A manifest is data only, and every page loads them all. */

/** One sort of file. */
export interface Format {
  /** As it reads after "New": "SMV model". */
  readonly title: string;
  /** In lower case, with their dots. A new document gets the first. */
  readonly extensions: readonly string[];
  /** The text of a new document. */
  readonly template: string;
  /** What starts a comment that ends with its line. */
  readonly comment?: string;
  /** The words that the editor colours, where the folder has no `ui/syntax/EXTENSION.ts`. */
  readonly keywords?: readonly string[];
  /** The names of its kind's options that mean nothing for it, such as "constants" where it has none. */
  readonly ignores?: readonly string[];
}

/** A folder of `examples/`. */
export interface Topic {
  readonly folder: string;
  readonly title: string;
  /** The gallery is sorted by this: roughly the week of a course. */
  readonly week: number;
}

/** What `manifest.ts` exports as `manifest`, in the folder of a calculator or of the course. */
export interface Manifest {
  readonly formats: readonly Format[];
  readonly topics?: readonly Topic[];
  /** The other folders that it may import, such as "calculators/obdd". A lint rule reads this. */
  readonly uses?: readonly string[];
}

/** An option of a check that only some kinds take. */
export interface KindOption {
  /** Its field in the library's options, and in those that the kind is given. */
  readonly name: string;
  /** As in the command's help: "--vacuity <effort>". With no value it is a switch. */
  readonly flag: string;
  readonly help: string;
  readonly choices?: readonly string[];
  /** "list" may be repeated, and gives all its values. "file" gives the text of the file that it names. */
  readonly takes?: "list" | "file";
  /** Left out, it applies to all the kind's files. */
  readonly extensions?: readonly string[];
  /** Makes a switch a tick box in the lab, which is stored with the document. */
  readonly label?: string;
}

/** What `manifest.ts` exports as `manifest`, in the folder of a kind. */
export interface KindManifest extends Manifest {
  /** With its article: "a finite model". */
  readonly title: string;
  /** The names that `--method` takes. */
  readonly methods: readonly string[];
  /** The options that mean something for it: its own, and by name "properties", "constants" or another kind's. */
  readonly options: readonly (KindOption | string)[];
}

/** In lower case, with its dot; empty if the name has none. */
export function extensionOf(name: string): string {
  return /\.[^./\\]*$/.exec(name)?.[0].toLowerCase() ?? "";
}

export function formatOf({ formats }: Manifest, name: string): Format | undefined {
  const extension = extensionOf(name);
  return formats.find(({ extensions }) => extensions.includes(extension));
}
