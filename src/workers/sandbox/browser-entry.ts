import { bytesInMemory } from "../../notebook/run/bytes-in-memory.ts";
import type { ByteSource } from "../../spark/host.ts";
import { lockDown } from "./lock-down.ts";
import { serveCells } from "./serve-cells.ts";
import { makeSortingAlike } from "./sorting.ts";

/** It exists only in workers, whose types the project does not load. */
declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

const MOST_BYTES_IN_MEMORY = 2 ** 25;

/** A large file is read a piece at a time, though each piece means a wait for the browser. */
async function bytesOf(blob: Blob): Promise<ByteSource> {
  if (blob.size <= MOST_BYTES_IN_MEMORY) return bytesInMemory(blob);
  const reader = new FileReaderSync();
  return {
    size: blob.size,
    read: (start, end) => new Uint8Array(reader.readAsArrayBuffer(blob.slice(start, end))),
  };
}

makeSortingAlike(Array.prototype);
addEventListener("message", ({ ports: [port] }) => serveCells(port, { bytesOf, protect: lockDown }), {
  once: true,
});
