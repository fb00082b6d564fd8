import { startTransition, useEffect, useState } from "react";

let isWarm = false;

/**
 * Counts from 1 to `last`, a task at a time, for the page's first chart. Recharts lays out in one task all that is
 * mounted together, and until its code has run once that takes long enough to hold up typing.
 */
export function useStages(last: number): number {
  const [stage, setStage] = useState(isWarm ? last : 1);
  useEffect(() => {
    if (stage < last) startTransition(() => setStage(stage + 1));
    else isWarm = true;
  }, [stage, last]);
  return stage;
}
