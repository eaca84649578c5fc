import type { JSX } from "react";
import { useStore } from "zustand";
import type { TabProps } from "../../modelTab";
import { NothingToShow } from "../../NothingToShow";
import { RunPanes } from "./RunPanes";

export function StepsTab({ session, run, document }: TabProps): JSX.Element {
  const state = useStore(session.store);
  if (!run) return <NothingToShow {...state} />;
  const textIsCurrent = run.document.text === document.text && run.request.subject.kind === "property";
  return <RunPanes {...{ session, run, textIsCurrent }} />;
}
