import { type JSX, useRef } from "react";
import { MathText } from "../shell/MathText";
import "./pseudoCode.css";
import { useRevealCurrent } from "./useRevealCurrent";

export interface CodeLine {
  readonly text: string;
  readonly indent?: number;
  /** The `line` of each step that lights it. */
  readonly runs?: readonly string[];
}

/** A line is its text, indented by two spaces a level, and then the steps that light it. */
export function code(...lines: (readonly [text: string, ...runs: string[]])[]): CodeLine[] {
  return lines.map(([text, ...runs]) => ({ text: text.trim(), indent: text.search(/\S/) / 2, runs }));
}

const KEYWORDS = /\b(repeat|until|while|for each|for|if|then|else|return|do|continue)\b/;

/** An algorithm as it stands on a slide, with the running line lit. */
export function PseudoCode({
  lines,
  running,
}: {
  readonly lines: readonly CodeLine[];
  readonly running?: string;
}): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  useRevealCurrent(list, `${running} ${lines.length}`);
  return (
    <ol ref={list} className="pseudo-code" aria-label="Pseudo-code">
      {lines.map(({ text, indent = 0, runs }, index) => (
        <li key={index} aria-current={running && runs?.includes(running) ? "step" : undefined}>
          <span style={{ marginLeft: `${indent * 1.1}em` }}>
            {text
              .split(KEYWORDS)
              .map((part, at) => (at % 2 ? <b key={at}>{part}</b> : <MathText key={at}>{part}</MathText>))}
          </span>
        </li>
      ))}
    </ol>
  );
}
