import { Component, type ReactNode } from "react";
import { Button } from "./Button";
import { EmptyState } from "./EmptyState";

interface FaultBoundaryProps {
  /** The subject of "… failed". */
  readonly what: string;
  readonly onFault?: () => void;
  readonly children: ReactNode;
}

/** Keeps a fault in one part of the page from blanking the rest. */
export class FaultBoundary extends Component<FaultBoundaryProps, { readonly fault: string | null }> {
  override state = { fault: null };

  static getDerivedStateFromError(error: unknown): { fault: string } {
    return { fault: String(error) };
  }

  override componentDidCatch(): void {
    this.props.onFault?.();
  }

  override render(): ReactNode {
    if (this.state.fault === null) return this.props.children;
    const retry = <Button onClick={() => this.setState({ fault: null })}>Try again</Button>;
    return (
      <EmptyState title={`${this.props.what} failed`} action={retry}>
        Your text is safe. {this.state.fault}
      </EmptyState>
    );
  }
}
