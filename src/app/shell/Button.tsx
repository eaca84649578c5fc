import type { LucideIcon } from "lucide-react";
import type { ComponentProps, JSX } from "react";

interface ButtonProps extends ComponentProps<"button"> {
  readonly variant?: "outlined" | "quiet" | "primary";
  readonly icon?: LucideIcon;
}

export function Button({ variant = "outlined", icon: Icon, children, ...rest }: ButtonProps): JSX.Element {
  return (
    <button type="button" className="button" data-variant={variant} {...rest}>
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

interface IconButtonProps extends ButtonProps {
  readonly icon: LucideIcon;
  readonly label: string;
  /** The key that does the same, for the tooltip. */
  readonly shortcut?: string;
}

export function IconButton({ label, shortcut, ...rest }: IconButtonProps): JSX.Element {
  const title = shortcut ? `${label} (${shortcut})` : label;
  return <Button variant="quiet" data-icon-only aria-label={label} title={title} {...rest} />;
}
