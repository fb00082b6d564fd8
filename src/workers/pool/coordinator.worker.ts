import { browserThread } from "./browser-thread.ts";
import { runCoordinator } from "./coordinator.ts";

runCoordinator(self, () =>
  browserThread(new Worker(new URL("./compute.worker.ts", import.meta.url), { type: "module" })),
);
