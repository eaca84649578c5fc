import { type JSX, useRef } from "react";
import { MathText } from "../shell/MathText";
import "./pseudoCode.css";
import { useRevealCurrent } from "./useRevealCurrent";
import type { CodeLine } from "../../engine";

const KEYWORDS = /\b(repeat|until|while|for each|for|if|then|else|return|do|continue)\b/;

/** An algorithm as it stands on a slide, with the running line lit. */
export function PseudoCode({
  code,
  running,
}: {
  readonly code: readonly CodeLine[];
  readonly running?: string;
}): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  useRevealCurrent(list, `${running} ${code.length}`);
  return (
    <ol ref={list} className="pseudo-code" aria-label="Pseudo-code">
      {code.map(({ text, indent, lines }, index) => (
        <li key={index} aria-current={running && lines.includes(running) ? "step" : undefined}>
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
