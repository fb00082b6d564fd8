import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { UserError } from "../../data/user-error.ts";
import { excerpt } from "../../data/wording.ts";

const PROGRESS = "factorlab: ";
const REFUSAL = "factorlab failed: ";
const MOST_KEPT_LINES = 2000;

function findSparkSubmit({ SPARK_HOME, PATH = "" }: NodeJS.ProcessEnv): string {
  if (process.platform === "win32") throw new UserError("On Windows, run the Spark engine inside WSL.");
  const folders = [
    ...(SPARK_HOME ? [join(SPARK_HOME, "bin")] : []),
    ...PATH.split(delimiter).filter(Boolean),
  ];
  const found = folders.map((folder) => join(folder, "spark-submit")).find(existsSync);
  if (found) return found;
  throw new UserError(
    'Spark was not found: install it with "pip install pyspark numpy", so that spark-submit is on the PATH, or set SPARK_HOME.',
  );
}

function checkJava({ JAVA_HOME }: NodeJS.ProcessEnv): void {
  if (spawnSync(JAVA_HOME ? join(JAVA_HOME, "bin", "java") : "java", ["-version"]).status === 0) return;
  const where = JAVA_HOME ? `in JAVA_HOME (${JAVA_HOME})` : "on the PATH";
  throw new UserError(
    `Spark needs Java, and there is none ${where}: install Java 17 or later, such as with "apt install default-jre-headless" or from adoptium.net.`,
  );
}

/** Faults of set-up, whose own messages do not say what to do. */
const ADVICE: readonly (readonly [sign: RegExp, advice: string])[] = [
  [/No module named '?numpy/, 'its Python has no NumPy; install it with "pip install numpy".'],
  [/UnsupportedClassVersionError/, "this Java is too old for it; install Java 17 or later."],
  [/All masters are unresponsive/, "the master did not answer; check --master."],
  [
    /OutOfMemoryError/,
    "it ran out of memory; add --spark-conf spark.driver.memory=8g spark.executor.memory=8g.",
  ],
  [
    /StackOverflowError/,
    "so many iterations need checkpoints; add --spark-conf spark.checkpoint.dir=SHARED_FOLDER.",
  ],
  [/SingularMatrixException/, "ALS met a singular system; raise regParam, or lower the rank."],
];

/** One sentence from Spark's log: the driver's own, advice, or else the innermost exception. */
export function causeOf(log: readonly string[]): string {
  const refusal = log.find((line) => line.startsWith(REFUSAL));
  if (refusal) return refusal.slice(REFUSAL.length);
  const advice = ADVICE.find(([sign]) => log.some((line) => sign.test(line)))?.[1];
  const line =
    log.findLast((line) => /^(?!\s).*(Exception|Error)\b.*: \S/.test(line)) ??
    log.findLast((line) => line.trim());
  const cause = line?.replace(/^.*?(Exception|Error): /, "") ?? "it ended without saying why.";
  return `Spark failed: ${advice ?? excerpt(cause, 400)}`;
}

/** Runs a job to its end. The driver's progress goes to standard error, and Spark's own log is kept back. */
export async function sparkSubmit(args: readonly string[], signal: AbortSignal): Promise<void> {
  const program = findSparkSubmit(process.env);
  checkJava(process.env);
  // The Python of a virtual environment lies beside its spark-submit, whether or not it was activated.
  const python = join(dirname(program), "python3");
  const child = spawn(program, args, {
    env: { ...(existsSync(python) && { PYSPARK_DRIVER_PYTHON: python }), ...process.env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  signal.addEventListener("abort", () => child.kill());
  const log: string[] = [];
  for (const input of [child.stdout, child.stderr]) {
    createInterface({ input }).on("line", (line) => {
      if (line.startsWith(PROGRESS)) console.error(excerpt(line.slice(PROGRESS.length), 400));
      else if (!/^\s+at /.test(line) && log.push(line) > MOST_KEPT_LINES) log.shift();
    });
  }
  const [status] = await once(child, "close");
  if (status !== 0) throw new UserError(causeOf(log));
}
