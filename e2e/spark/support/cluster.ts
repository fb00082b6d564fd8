import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { inVenv, sparkEnvironment } from "./venv.ts";

const ON_LOOPBACK = ["--host", "127.0.0.1", "--port", "0", "--webui-port", "0"];

/** Resolves with the first match of `sign` in a daemon's log. */
function logged(daemon: ChildProcess, sign: RegExp): Promise<string> {
  return new Promise((resolve, reject) => {
    let log = "";
    daemon.stderr?.on("data", (chunk) => {
      log += chunk;
      const [match] = sign.exec(log) ?? [];
      if (match) resolve(match);
    });
    daemon.on("exit", () => reject(new Error(`Spark stopped.\n${log.slice(-2000)}`)));
  });
}

/** A standalone master and its workers, each a process of its own that listens only on loopback. */
export async function startCluster(folder: string, workerCores: readonly number[]) {
  // Otherwise the master would also take jobs over REST on a fixed port.
  const options = "-Dspark.master.rest.enabled=false";
  const env = { ...sparkEnvironment(), SPARK_DAEMON_JAVA_OPTS: options };
  const daemons: ChildProcess[] = [];
  function start(role: string, ...flags: string[]): ChildProcess {
    const daemon = spawn(
      inVenv("spark-class"),
      [`org.apache.spark.deploy.${role}`, ...ON_LOOPBACK, ...flags],
      { env, cwd: folder, stdio: ["ignore", "ignore", "pipe"] },
    );
    daemons.push(daemon);
    return daemon;
  }
  const stop = () => Promise.all(daemons.map((daemon) => daemon.kill() && once(daemon, "exit")));
  try {
    const master = await logged(start("master.Master"), /spark:\/\/127\.0\.0\.1:\d+(?=\s)/);
    const workers = workerCores.map((cores, i) =>
      start(
        "worker.Worker",
        "--cores",
        `${cores}`,
        "--memory",
        "2g",
        "--work-dir",
        `${folder}/worker-${i}`,
        master,
      ),
    );
    await Promise.all(workers.map((worker) => logged(worker, /Successfully registered/)));
    return { master, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
