import type { ByteSource } from "../../spark/host.ts";
import { lockDown } from "./lock-down.ts";
import { serveCells } from "./serve-cells.ts";

/** It exists only in workers, whose types the project does not load. */
declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

/** Reads a piece at a time, so that a large file is never in memory whole. */
async function bytesOf(blob: Blob): Promise<ByteSource> {
  const reader = new FileReaderSync();
  return {
    size: blob.size,
    read: (start, end) => new Uint8Array(reader.readAsArrayBuffer(blob.slice(start, end))),
  };
}

addEventListener("message", ({ ports: [port] }) => serveCells(port, { bytesOf, protect: lockDown }), {
  once: true,
});
