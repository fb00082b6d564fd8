import { parentEndpoint } from "./browser-thread.ts";
import { runWorker } from "./worker.ts";

runWorker(parentEndpoint());
