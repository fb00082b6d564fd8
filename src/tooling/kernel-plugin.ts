import { createHash, randomUUID } from "node:crypto";
import { mkdir, readdir, readFile, rename, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "vite";

const MODULE = "virtual:factorlab-kernel";
const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const SOURCES = join(ROOT, "src/models/kernel/assembly");
const CACHE = join(ROOT, "node_modules/.cache/factorlab");
const COMPILER = join(ROOT, "node_modules/assemblyscript/package.json");
const FLAGS = ["-O3", "--noAssert", "--runtime", "stub", "--use", "abort=", "--enable"];

/** Compiles the AssemblyScript kernel, with and without fused multiply-add, into a module of base64 strings. */
export function kernelPlugin(): Plugin {
  return {
    name: "factorlab-kernel",
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : null),
    async load(id) {
      if (id !== `\0${MODULE}`) return null;
      const files = (await readdir(SOURCES)).sort().map((name) => join(SOURCES, name));
      for (const file of files) this.addWatchFile(file);
      const plain = await cachedBinary(files, [...FLAGS, "simd"]);
      const fused = await cachedBinary(files, [...FLAGS, "simd,relaxed-simd"]);
      return `export const plain = "${plain}";\nexport const fused = "${fused}";`;
    },
  };
}

async function cachedBinary(files: readonly string[], flags: readonly string[]): Promise<string> {
  const hash = createHash("sha256").update(flags.join(" "));
  for (const file of [COMPILER, ...files]) hash.update(await readFile(file));
  const path = join(CACHE, `kernel-${hash.digest("hex").slice(0, 16)}.wasm`);
  return readFile(path, "base64").catch(async () => {
    await compile(flags, path);
    return readFile(path, "base64");
  });
}

async function compile(flags: readonly string[], path: string): Promise<void> {
  const { main } = await import("assemblyscript/asc");
  let binary: Uint8Array | string = "";
  const { error, stderr } = await main(["index.ts", "--baseDir", SOURCES, "-o", "kernel.wasm", ...flags], {
    writeFile: (_name, contents) => {
      binary = contents;
    },
  });
  if (error) throw new Error(`The kernel does not compile.\n${stderr.toString()}`);
  // Renamed into place, so that a build running beside this one never reads half a file.
  const draft = `${path}.${randomUUID()}`;
  await mkdir(dirname(path), { recursive: true });
  await writeFile(draft, binary);
  await rename(draft, path);
}
