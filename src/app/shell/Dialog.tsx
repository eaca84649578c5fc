import { Dialog as Primitive } from "radix-ui";
import { type JSX, type ReactNode, useState } from "react";

interface DialogProps {
  readonly title: string;
  /** Escape was pressed, or the page behind was clicked. */
  readonly onClose: () => void;
  /** It has gone, and the keyboard is back where it was. */
  readonly onClosed?: () => void;
  readonly className?: string;
  readonly children: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. Its buttons go in a `dialog-actions` row. */
export function Dialog({ title, onClose, onClosed, className = "", children }: DialogProps): JSX.Element {
  const [opener] = useState(() => document.activeElement as HTMLElement | null);
  return (
    <Primitive.Root open onOpenChange={onClose}>
      <Primitive.Portal>
        <Primitive.Overlay className="dialog-backdrop" />
        <Primitive.Content
          className={`dialog ${className}`}
          aria-describedby={undefined}
          onCloseAutoFocus={(event) => {
            event.preventDefault();
            opener?.focus();
            onClosed?.();
          }}
        >
          <Primitive.Title>{title}</Primitive.Title>
          {children}
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
