import type { ReactNode } from "react";

interface ProgressBarProps {
  readonly label: string;
  /** From 0 to 1; leave it out where the end is not known. */
  readonly fraction?: number;
  /** Usually the button that cancels. */
  readonly children?: ReactNode;
}

export function ProgressBar({ label, fraction, children }: ProgressBarProps) {
  return (
    <div className="progress">
      <progress aria-label={label} value={fraction} />
      <span>{label}</span>
      {children}
    </div>
  );
}
