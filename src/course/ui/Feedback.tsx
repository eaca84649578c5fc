import { CircleAlert, CircleCheck, CircleX, Info, type LucideIcon } from "lucide-react";
import { type JSX, type ReactNode, useEffect, useRef } from "react";
import type { Judgement } from "../courseTypes";
import { reveal } from "../../app/views/canvas/reveal";

export const VERDICT_WORDS: Readonly<Record<Judgement["verdict"], string>> = {
  right: "Right",
  wrong: "Not quite",
  blank: "No answer",
  unreadable: "It cannot be read",
  unfinished: "Not decided",
  unchecked: "Saved",
};

const ICONS: Partial<Record<Judgement["verdict"], LucideIcon>> = {
  right: CircleCheck,
  wrong: CircleX,
  unchecked: Info,
};

interface FeedbackProps {
  readonly verdict: Judgement["verdict"];
  readonly children: ReactNode;
}

/** It takes the keyboard when it comes, since the button that asked for it may be gone. */
export function Feedback({ verdict, children }: FeedbackProps): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (document.activeElement === document.body) box.current?.focus({ preventScroll: true });
    reveal(box.current);
  }, []);
  const Icon = ICONS[verdict] ?? CircleAlert;
  return (
    <div
      className="feedback"
      role="status"
      aria-label="Feedback"
      data-outcome={verdict}
      tabIndex={-1}
      ref={box}
    >
      <strong>
        <Icon aria-hidden />
        {VERDICT_WORDS[verdict]}
      </strong>
      {children}
    </div>
  );
}
