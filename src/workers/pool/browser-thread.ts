import type { Thread } from "./protocol.ts";

export function browserThread(worker: Worker): Thread {
  return {
    endpoint: worker,
    onFailure: (listener) =>
      worker.addEventListener("error", (event) => {
        // Otherwise a worker's failure would be passed up as its parent's too.
        event.preventDefault();
        listener();
      }),
    stop: () => worker.terminate(),
  };
}
