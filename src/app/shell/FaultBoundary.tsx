import { Component, type ReactNode } from "react";
import { Button } from "./Button";
import { EmptyState } from "./EmptyState";
import { faultReporter } from "../connection/failure";

interface FaultBoundaryProps {
  /** The subject of "… failed". */
  readonly what: string;
  readonly onFault?: () => void;
  readonly children: ReactNode;
}

interface Caught {
  readonly fault: { readonly error: unknown } | null;
}

/** Keeps a fault in one part of the page from blanking the rest. */
export class FaultBoundary extends Component<FaultBoundaryProps, Caught> {
  override state: Caught = { fault: null };

  static getDerivedStateFromError(error: unknown): Caught {
    return { fault: { error } };
  }

  override componentDidCatch(): void {
    this.props.onFault?.();
  }

  override render(): ReactNode {
    if (this.state.fault === null) return this.props.children;
    const { error } = this.state.fault;
    const actions = (
      <>
        <Button onClick={() => this.setState({ fault: null })}>Try again</Button>
        <Button variant="quiet" onClick={() => faultReporter(error)()}>
          Save a report
        </Button>
      </>
    );
    return (
      <EmptyState title={`${this.props.what} failed`} action={actions}>
        Your text is safe. {String(error)}
      </EmptyState>
    );
  }
}
