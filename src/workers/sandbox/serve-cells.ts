import type { Endpoint } from "comlink";
import { Runner } from "../../notebook/run/runner.ts";
import type { ByteSource } from "../../spark/host.ts";
import { duplex } from "../pool/duplex.ts";
import { computeOver } from "../pool/port.ts";
import { lockDown } from "./lock-down.ts";
import type { ListenerApi, SandboxApi } from "./protocol.ts";

interface Platform {
  bytesOf(blob: Blob): Promise<ByteSource>;
  /** Node's own classes do not bear freezing, so only a browser's are locked down. */
  readonly isBrowser: boolean;
}

/** The inside of a sandbox: it takes a data set, locks the thread down, and then runs cells on request. */
export function serveCells(endpoint: Endpoint, { bytesOf, isBrowser }: Platform): void {
  let runner: Runner | undefined;
  const api: SandboxApi = {
    async open(dataset, profile, pool) {
      runner = new Runner({
        dataset,
        profile,
        text: await bytesOf(dataset.text.content),
        compute: computeOver(pool),
      });
      lockDown(runner.scope.values(), { platform: isBrowser });
    },
    async run(cells, targets) {
      await runner?.run(cells, targets, (event) => void listener.event(event));
    },
  };
  const listener = duplex<ListenerApi>(endpoint, api);
}
