// Plain JavaScript with no imports from npm, because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
const BUILT = "dist/.built";
const BUILD_INPUTS = ["src", "public", "index.html", "vite.config.ts", "package.json", "package-lock.json"];

/** @param {string} path @returns {number} When the file, or anything in the folder, last changed; 0 if absent. */
function changedAt(path) {
  const stats = statSync(join(root, path), { throwIfNoEntry: false });
  if (!stats) return 0;
  const children = stats.isDirectory() ? readdirSync(join(root, path)) : [];
  return Math.max(stats.mtimeMs, ...children.map((child) => changedAt(join(path, child))));
}

/** @param {string} command */
function run(command) {
  console.error(`> ${command}`);
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

const [major, minor] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Factorlab needs Node 20.19 or later, and this is Node ${process.versions.node}.`);
  process.exit(1);
}

if (changedAt("node_modules/.package-lock.json") < changedAt("package-lock.json")) {
  run("npm ci --ignore-scripts --include=dev");
}
if (changedAt(BUILT) < Math.max(...BUILD_INPUTS.map(changedAt))) {
  run("npm run build");
  writeFileSync(join(root, BUILT), "");
}
