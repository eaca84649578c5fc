import { Check, ChevronDown, ChevronRight } from "lucide-react";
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

interface SubmenuProps {
  readonly label: string;
  /** Whether the current item is in it. */
  readonly current?: boolean;
  readonly children: ReactNode;
}

export function Submenu({ label, current, children }: SubmenuProps): JSX.Element {
  return (
    <DropdownMenu.Sub>
      <DropdownMenu.SubTrigger className="menu-item" aria-current={current}>
        <span className="grow">{label}</span>
        {current && <Check aria-hidden />}
        <ChevronRight aria-hidden />
      </DropdownMenu.SubTrigger>
      <DropdownMenu.Portal>
        <DropdownMenu.SubContent
          className="menu submenu"
          sideOffset={4}
          alignOffset={-5}
          collisionPadding={8}
        >
          <MenuGroup>{children}</MenuGroup>
        </DropdownMenu.SubContent>
      </DropdownMenu.Portal>
    </DropdownMenu.Sub>
  );
}

interface MenuItemProps {
  readonly children: ReactNode;
  readonly detail?: string;
  /** A word at the right edge. */
  readonly aside?: string;
  readonly current?: boolean;
  readonly disabled?: boolean;
  readonly onSelect: () => void;
}

export function MenuItem({
  children,
  detail,
  aside,
  current,
  disabled,
  onSelect,
}: MenuItemProps): JSX.Element {
  return (
    <DropdownMenu.Item className="menu-item" aria-current={current} disabled={disabled} onSelect={onSelect}>
      <span>
        {children}
        {detail && <small>{detail}</small>}
      </span>
      {aside && <small aria-hidden>{aside}</small>}
      {current && <Check aria-hidden />}
    </DropdownMenu.Item>
  );
}
