import { createContext, type JSX, type ReactNode, useContext } from "react";
import { createPortal } from "react-dom";

export const LabSlots = createContext<{ readonly panel: HTMLElement | null }>({ panel: null });

interface LabLayoutProps {
  /** Shown under the editor. */
  readonly panel: ReactNode;
  /** The main area: a column, such as a toolbar, a `Split` of panes and the player. */
  readonly children: ReactNode;
}

export function LabLayout({ panel, children }: LabLayoutProps): JSX.Element {
  const slots = useContext(LabSlots);
  return (
    <div className="fill column">
      {slots.panel && createPortal(panel, slots.panel)}
      {children}
    </div>
  );
}
