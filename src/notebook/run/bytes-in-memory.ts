import type { ByteSource } from "../../spark/host.ts";

export async function bytesInMemory(blob: Blob): Promise<ByteSource> {
  const bytes = new Uint8Array(await blob.arrayBuffer());
  return { size: bytes.length, read: (start, end) => bytes.subarray(start, end) };
}
