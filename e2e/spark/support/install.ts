import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { inVenv, venv } from "./venv.ts";

const requirements = fileURLToPath(new URL("../requirements.txt", import.meta.url));

function run(failure: string, command: string, ...parameters: string[]): void {
  const { status, stderr, error } = spawnSync(command, parameters, { encoding: "utf8" });
  if (status !== 0) throw new Error(`${failure}\n${error?.message ?? stderr}`);
}

/** Installs the pinned packages, unless exactly those are there already. */
export default function install(): void {
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin", "java") : "java";
  run("The Spark tests need Java 17 or later, on PATH or in JAVA_HOME.", java, "-version");

  const wanted = readFileSync(requirements, "utf8");
  const receipt = join(venv, "installed-requirements.txt");
  if (existsSync(receipt) && readFileSync(receipt, "utf8") === wanted) return;
  console.error(`Installing PySpark into ${venv}. It is about 500 MB.`);
  const python = process.env.PYTHON ?? "python3";
  run("The Spark tests need Python 3.11 or later, with its venv module.", python, "-m", "venv", venv);
  run(
    "PySpark could not be installed.",
    inVenv("python"),
    "-m",
    "pip",
    "install",
    "--quiet",
    "-r",
    requirements,
  );
  writeFileSync(receipt, wanted);
}
