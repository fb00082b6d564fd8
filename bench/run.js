// `node bench/run.js NAME [ARGUMENTS]` runs bench/NAME/main.ts. Node 20 cannot run TypeScript, so Vite loads it.
import { fileURLToPath } from "node:url";
import { runnerImport } from "vite";

/**
 * @param {string} path
 * @param {import("vite").InlineConfig} [config]
 */
async function load(path, config) {
  return (await runnerImport(fileURLToPath(new URL(path, import.meta.url)), config)).module;
}

const [name, ...words] = process.argv.slice(2);
const { assemblyPlugin } = await load("../src/tooling/assembly-plugin.ts");
const module = await load(`${name}/main.ts`, { plugins: [assemblyPlugin()] });
const { reportingStolenTime } = await load("support/stolen-time.ts");
await reportingStolenTime(() => module.main(words));
