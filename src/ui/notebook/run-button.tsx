import { useOpenNotebook } from "./use-notebook.ts";

export function RunButton({
  targets,
  primary,
}: {
  readonly targets: readonly string[];
  readonly primary?: boolean;
}) {
  const { runs, run } = useOpenNotebook();
  const isWaiting = targets.some((id) => runs.waiting.has(id));
  // Disabling it outright would throw the keyboard's focus away.
  return (
    <button
      type="button"
      className={primary ? "primary" : undefined}
      aria-disabled={isWaiting}
      onClick={() => isWaiting || run(targets)}
    >
      {isWaiting ? "Running…" : "Run"}
    </button>
  );
}
