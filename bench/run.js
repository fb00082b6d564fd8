// `node bench/run.js NAME [ARGUMENTS]` runs bench/NAME/main.ts. Node 20 cannot run TypeScript, so Vite loads it.
import { fileURLToPath } from "node:url";
import { runnerImport } from "vite";

const [name, ...words] = process.argv.slice(2);
const { module } = await runnerImport(fileURLToPath(new URL(`${name}/main.ts`, import.meta.url)));
await module.main(words);
