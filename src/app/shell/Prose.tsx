import type { JSX } from "react";

/** A message from the engine, with what it quotes in backticks set as code. */
export function Prose({ children }: { readonly children: string }): JSX.Element {
  return (
    <>
      {children.split(/`([^`]*)`/).map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part))}
    </>
  );
}
