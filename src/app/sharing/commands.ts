/** What the palette offers: the shell's commands, and every button of the open lab, found on the page. */
import { focusEditor, runInEditor } from "../editor/editorLink";
import { labFor, labs } from "../labs/registry";
import { SHARING } from "../shell/ShareMenu";
import { activate, activeDocument, createDocument, deleteDocument, ownDocuments } from "../store/documents";
import { download, downloadWorkspace } from "../store/download";
import { fetchExample } from "../store/fetchExample";
import { examples, groupTitle } from "../store/gallery";
import { openOverlay } from "../store/stage";
import { regions } from "./regions";

export interface Command {
  readonly label: string;
  /** Where it belongs. It is searched too. */
  readonly group: string;
  readonly run: () => void;
}

const MAX_CONTROLS = 600;

function nameOf(control: HTMLElement): string {
  return (control.getAttribute("aria-label") ?? control.innerText).replace(/\s+/g, " ").trim();
}

function operate(control: HTMLElement): void {
  control.focus();
  // A menu opens at a key or a press, not at a click.
  if (control.ariaHasPopup)
    control.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
  else if (control instanceof HTMLButtonElement) control.click();
}

function controlsIn(scope: string, except = ".monaco-editor *"): Command[] {
  const selector = `${scope} :is(button:enabled, input[aria-label]:enabled):not(${except}, [role=row] *, table *)`;
  const controls = [...document.querySelectorAll<HTMLElement>(selector)].filter(
    // A folded tab is hidden, but it is on offer wherever its row is.
    (control) => ((control.hidden ? control.parentElement : control)?.offsetWidth ?? 0) > 0,
  );
  return controls.slice(0, MAX_CONTROLS).flatMap((control) => {
    const around = control.parentElement?.closest(":is(section, ul, [role=group])[aria-label]");
    const group = around?.getAttribute("aria-label") ?? (control.ariaHasPopup ? control.title || "Menu" : "");
    const label = nameOf(control);
    return label === "" || label === "Commands" ? [] : { label, group, run: () => operate(control) };
  });
}

function enter(region: HTMLElement): void {
  const inside = region.querySelector<HTMLElement>('[tabindex="0"], button:enabled, input');
  if (!inside) region.tabIndex = -1;
  (inside ?? region).focus();
}

export function commands(): Command[] {
  const active = activeDocument();
  const inGroup = (group: string, all: readonly (readonly [string, () => void])[]): Command[] =>
    all.map(([label, run]) => ({ label, group, run }));
  return [
    ...inGroup(
      "Share",
      SHARING.map(({ kind, label }) => [label, () => openOverlay({ kind })]),
    ),
    ...controlsIn(".app > header"),
    ...controlsIn(".lab-area .toolbar"),
    ...controlsIn(".lab-panel"),
    ...controlsIn(".lab-area", ".toolbar *"),
    ...controlsIn(".notices"),
    ...inGroup("Go to", [
      ["Editor", focusEditor],
      ...regions()
        .filter(({ name, element }) => name !== "Editor" && element.offsetWidth > 0)
        .map(({ name, element }) => [name, () => enter(element)] as const),
    ]),
    ...inGroup("Editor", [
      ["Go to a name…", () => runInEditor("editor.action.quickOutline")],
      ["Format", () => runInEditor("editor.action.formatDocument")],
    ]),
    ...inGroup("Documents", [
      ...ownDocuments().map((each) => [`Open ${each.name}`, () => activate(each)] as const),
      ...labs.map(
        ({ title, extensions, template }) =>
          [
            `New ${title}`,
            () => createDocument({ name: `untitled${extensions[0]}`, text: template }),
          ] as const,
      ),
      ["Open a file…", () => document.querySelector<HTMLElement>('.app-header [type="file"]')?.click()],
      [`Download ${active.name}`, () => download(active)],
      ["Download all", () => void downloadWorkspace()],
      ...(active.isVisitor ? [] : [[`Delete ${active.name}`, () => deleteDocument(active)] as const]),
    ]),
    ...examples
      .filter(({ name }) => labFor(name))
      .map((each) => ({
        label: each.title,
        group: `Examples: ${groupTitle(each.group)}`,
        run: () => void fetchExample(each.path),
      })),
  ];
}

/** Those that hold every word. A label that is, or begins with, what was typed comes first. */
export function matching(all: readonly Command[], typed: string): Command[] {
  const folded = (text: string): string => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().trim();
  const query = folded(typed);
  const rank = ({ label }: Command): number =>
    query === ""
      ? 0
      : [
          folded(label) === query,
          folded(label).startsWith(query),
          folded(label).includes(query),
          true,
        ].indexOf(true);
  return all
    .filter(({ label, group }) =>
      query.split(/\s+/).every((word) => folded(`${group} ${label}`).includes(word)),
    )
    .sort((a, b) => rank(a) - rank(b));
}
