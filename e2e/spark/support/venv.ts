import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The tests' own Python environment. FACTORLAB_SPARK_VENV lets several checkouts share one. */
export const venv =
  process.env.FACTORLAB_SPARK_VENV ?? fileURLToPath(new URL("../../../.venv-spark", import.meta.url));

const programs = join(venv, process.platform === "win32" ? "Scripts" : "bin");

/** The path of one of its programs, such as "python" or "spark-submit". */
export const inVenv = (program: string): string => join(programs, program);

/** An environment in which that PySpark is the one found, and in which Spark listens only on loopback. */
export function sparkEnvironment(): NodeJS.ProcessEnv {
  const { SPARK_HOME: _anotherSpark, ...inherited } = process.env;
  return {
    ...inherited,
    PATH: `${programs}${delimiter}${process.env.PATH}`,
    PYSPARK_PYTHON: inVenv("python"),
    // The jobs are so short that the optimising compiler costs more than it saves.
    JAVA_TOOL_OPTIONS: "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
    SPARK_LOCAL_IP: "127.0.0.1",
    SPARK_LOCAL_HOSTNAME: "localhost",
  };
}
