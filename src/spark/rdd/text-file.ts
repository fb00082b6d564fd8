import type { ByteSource, SparkHost } from "../host.ts";
import type { Plan } from "./plan.ts";

const MAX_SPLIT = 32 * 2 ** 20;
const CHUNK = 2 ** 18;
const PROBE = 1024;
const [LF, CR] = [10, 13];

/** Hadoop's rule: cut while the rest is more than 1.1 splits long. The last offset is the size. */
function splitOffsets(size: number, minPartitions: number): number[] {
  const splitSize = Math.max(1, Math.min(Math.floor(size / minPartitions), MAX_SPLIT));
  const offsets = [0];
  for (let rest = size; rest / splitSize > 1.1; rest -= splitSize) offsets.push(size - rest + splitSize);
  return [...offsets, size];
}

/** Where the first line that starts after `position` starts. A line ends with LF, CRLF or CR. */
function lineStartAfter(text: ByteSource, position: number): number {
  for (let start = position; start < text.size; start += PROBE) {
    const bytes = text.read(start, Math.min(text.size, start + PROBE + 1));
    for (let i = 0; i < Math.min(bytes.length, PROBE); i++) {
      if (bytes[i] === LF || (bytes[i] === CR && bytes[i + 1] !== LF)) return start + i + 1;
    }
  }
  return text.size;
}

/** The lines of a text, in the partitions that Spark makes, read a chunk at a time. */
export function textFilePlan(host: SparkHost, text: ByteSource, minPartitions: number): Plan<string> {
  const offsets = splitOffsets(text.size, minPartitions);
  return {
    host,
    partitions: offsets.length - 1,
    run(partition, emit) {
      const decoder = new TextDecoder();
      const stop = lineStartAfter(text, offsets[partition + 1]);
      let start = partition === 0 ? 0 : lineStartAfter(text, offsets[partition]);
      while (start < stop) {
        const end = start + CHUNK < stop ? lineStartAfter(text, start + CHUNK) : stop;
        // One stream, so that a byte order mark is dropped only at the start.
        const chunk = decoder.decode(text.read(start, end), { stream: end < stop });
        const lines = chunk.includes("\r") ? chunk.split(/\r\n|\r|\n/) : chunk.split("\n");
        if (lines.at(-1) === "") lines.pop();
        for (const line of lines) emit(line);
        start = end;
      }
    },
  };
}
