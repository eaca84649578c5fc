import type { JSX } from "react";
import { SUBSCRIPT_DIGITS, SUPERSCRIPT_DIGITS } from "../../drawing/text";

const SCRIPTS = new RegExp(`([${SUBSCRIPT_DIGITS}ₖ]+|[${SUPERSCRIPT_DIGITS}]+|[μν≠∉])`);

/** Sets Unicode subscripts and superscripts as real ones, which unlike the characters are legible on a projector. */
export function MathText({ children }: { readonly children: string }): JSX.Element {
  return (
    <span className="math">
      {children.split(SCRIPTS).map((part, index) => {
        if (index % 2 === 0) return part;
        if ("≠∉".includes(part))
          return (
            <span key={index} className="struck-sign">
              {part}
            </span>
          );
        if ("μν".includes(part))
          return (
            <span key={index} className="binder">
              {part}
            </span>
          );
        const Script = SUPERSCRIPT_DIGITS.includes(part[0]) ? "sup" : "sub";
        return <Script key={index}>{part.normalize("NFKC")}</Script>;
      })}
    </span>
  );
}
