import { Check, ChevronDown } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import type { JSX, ReactNode } from "react";
import { Button } from "./Button";

interface MenuProps {
  /** What the button that opens it shows. */
  readonly label: ReactNode;
  readonly hint?: string;
  readonly className?: string;
  /** Called once it has closed. Preventing the event keeps the keyboard from going back to the button. */
  readonly onClosed?: (event: Event) => void;
  readonly children: ReactNode;
}

export function Menu({ label, hint, className = "", onClosed, children }: MenuProps): JSX.Element {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>
        <Button variant="quiet" title={hint}>
          <span className="clipped">{label}</span>
          <ChevronDown aria-hidden />
        </Button>
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className={`menu ${className}`}
          align="start"
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={onClosed}
        >
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

export function MenuGroup({
  title,
  children,
}: {
  readonly title?: string;
  readonly children: ReactNode;
}): JSX.Element {
  return (
    <DropdownMenu.Group className="menu-group">
      {title && <DropdownMenu.Label className="menu-title">{title}</DropdownMenu.Label>}
      {children}
    </DropdownMenu.Group>
  );
}

interface MenuItemProps {
  readonly children: ReactNode;
  readonly detail?: string;
  /** A word at the right edge. */
  readonly aside?: string;
  /** For screen readers alone. */
  readonly description?: string;
  readonly current?: boolean;
  readonly disabled?: boolean;
  /** The pointer or the keyboard has come to it. */
  readonly onPoint?: () => void;
  readonly onSelect: () => void;
}

export function MenuItem({
  children,
  detail,
  aside,
  description,
  current,
  disabled,
  onPoint,
  onSelect,
}: MenuItemProps): JSX.Element {
  return (
    <DropdownMenu.Item
      className="menu-item"
      aria-current={current}
      aria-description={description}
      disabled={disabled}
      onFocus={onPoint}
      onSelect={onSelect}
    >
      <span>
        {children}
        {detail && <small>{detail}</small>}
      </span>
      {aside && <small aria-hidden>{aside}</small>}
      {current && <Check aria-hidden />}
    </DropdownMenu.Item>
  );
}
