/**
 * Presents views where they are. They and the player are marked, as are the elements round them, and the style sheet
 * hides the rest. So the lab keeps its state and its run, and needs to know nothing of presenting.
 */
import { useLayoutEffect, useState } from "react";
import { afterRenaming, chosenAmong, labArea, type Region, regions, subjectTitle } from "./regions";

export interface Staging {
  readonly offered: readonly string[];
  readonly staged: readonly string[];
  readonly subject: string | null;
}

/** The presentation is laid out in a window of at least this size, and magnified to fill the real one. */
const SLIDE = { width: 940, height: 540 };

/** `onRename` hears the names that keep the same views presented. */
export function useStaging(names: readonly string[], onRename: (names: readonly string[]) => void): Staging {
  const [staging, setStaging] = useState<Staging>({ offered: [], staged: [], subject: null });
  useLayoutEffect(() => {
    const main = document.querySelector("main")!;
    let marked = new Map<Element, string>();
    const mark = (roles: Map<Element, string>): void => {
      for (const element of marked.keys()) if (!roles.has(element)) element.removeAttribute("data-stage");
      for (const [element, role] of roles)
        if (marked.get(element) !== role) element.setAttribute("data-stage", role);
      marked = roles;
    };
    let chosen: Region[] = [];
    const arrange = (): void => {
      const all = regions();
      const renamed = afterRenaming(all, chosen, names);
      if (renamed) return onRename(renamed);
      chosen = chosenAmong(all, names);
      // A lab that has no view yet, or only a message, is shown whole.
      const views = chosen.length > 0 ? chosen.map(({ element }) => element) : [labArea()];
      const foot = chosen.length > 0 ? [...main.querySelectorAll(".player, .halt-notice")] : [];
      const roles = new Map<Element, string>();
      for (const part of [...views, ...foot]) {
        for (let above = part.parentElement; above && above !== main; above = above.parentElement)
          roles.set(above, "round");
        roles.set(part, foot.includes(part) ? "foot" : views.length === 1 ? "alone" : "beside");
      }
      mark(roles);
      const next = {
        offered: all.map(({ name }) => name),
        staged: chosen.map(({ name }) => name),
        subject: subjectTitle(),
      };
      setStaging((old) => (JSON.stringify(old) === JSON.stringify(next) ? old : next));
    };
    arrange();
    const observer = new MutationObserver(arrange);
    observer.observe(main, { childList: true, subtree: true, attributeFilter: ["aria-label"] });
    return () => {
      observer.disconnect();
      mark(new Map());
    };
  }, [names, onRename]);

  useLayoutEffect(() => {
    const { style } = document.documentElement;
    const magnify = (): void =>
      style.setProperty(
        "--magnified",
        String(Math.max(1, Math.min(innerWidth / SLIDE.width, innerHeight / SLIDE.height))),
      );
    magnify();
    addEventListener("resize", magnify);
    return () => removeEventListener("resize", magnify);
  }, []);
  return staging;
}
