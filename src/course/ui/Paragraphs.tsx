import type { JSX } from "react";
import { MathText } from "../../app/shell/MathText";

/** With `code` and *emphasis*. Nothing else is markup. */
export function Sentence({ children }: { readonly children: string }): JSX.Element {
  return (
    <>
      {children.split(/(`[^`]+`|\*[^*\s`][^*`]*\*)/).map((part, index) => {
        if (index % 2 === 0) return <MathText key={index}>{part}</MathText>;
        const Tag = part.startsWith("`") ? "code" : "em";
        return <Tag key={index}>{part.slice(1, -1)}</Tag>;
      })}
    </>
  );
}

export function Paragraphs({ texts }: { readonly texts: readonly string[] }): JSX.Element {
  return (
    <>
      {texts.map((text, index) => (
        <p key={index}>
          <Sentence>{text}</Sentence>
        </p>
      ))}
    </>
  );
}
