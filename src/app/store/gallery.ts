/** The index of the examples. The first screen does not fetch it, and each text is fetched when it is opened. */
import { index } from "virtual:gallery";
import { manifests } from "../labs/registry";

/** A file examples/GROUP/NAME. Its first two comment lines are its title and what to look for. */
export interface Example {
  /** GROUP/NAME */
  readonly path: string;
  readonly group: string;
  readonly name: string;
  readonly title: string;
  readonly hint: string;
  readonly load: () => Promise<string>;
}

/** The groups in the order of a course. A folder that no manifest lists comes last, under its own name. */
const GROUP_TITLES = new Map(
  manifests
    .flatMap(({ topics = [] }) => topics)
    .sort((a, b) => a.week - b.week)
    .map(({ folder, title }) => [folder, title]),
);

export function groupTitle(group: string): string {
  return GROUP_TITLES.get(group) ?? group.replaceAll("-", " ");
}

function rankOf({ group }: Example): number {
  return GROUP_TITLES.has(group) ? [...GROUP_TITLES.keys()].indexOf(group) : GROUP_TITLES.size;
}

export const examples: readonly Example[] = index
  .map((entry) => {
    const [group, name] = entry.path.split("/");
    return { ...entry, group, name };
  })
  .sort((a, b) => rankOf(a) - rankOf(b) || a.title.localeCompare(b.title, "en", { numeric: true }));
