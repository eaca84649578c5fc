import type { JSX } from "react";
import { useStore } from "zustand";
import type { TabProps } from "../../modelTab";
import { NothingToShow } from "../../NothingToShow";
import { RunPanes } from "../../RunPanes";

export function StepsTab({ session, run, document }: TabProps): JSX.Element {
  const state = useStore(session.store);
  if (!run) return <NothingToShow {...state} />;
  return <RunPanes session={session} run={run} textIsCurrent={run.document.text === document.text} />;
}
