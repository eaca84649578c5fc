import { Fragment, type JSX } from "react";

/** It wraps between constraints, and inside one only if that is too long for a line. */
export function FormulaLine({ text }: { readonly text: string }): JSX.Element {
  return (
    <li>
      {text.split(/ (?=[∧∨] )/).map((part, at) => (
        <Fragment key={at}>
          {at > 0 && " "}
          <span>{part}</span>
        </Fragment>
      ))}
    </li>
  );
}
