import { Component, type ReactNode } from "react";
import { messageOf } from "../../data/user-error.ts";
import { Notice } from "./notice.tsx";

interface ErrorBoundaryProps {
  /** The subject of "… could not be shown". */
  readonly what: string;
  readonly children: ReactNode;
}

export class ErrorBoundary extends Component<ErrorBoundaryProps, { cause: string | null }> {
  override state: { cause: string | null } = { cause: null };

  static getDerivedStateFromError(error: unknown) {
    return { cause: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.cause === null) return this.props.children;
    return (
      <Notice tone="bad">
        {this.props.what} could not be shown ({this.state.cause}). Reloading may help.
      </Notice>
    );
  }
}
