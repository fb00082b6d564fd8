import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { inVenv, sparkEnvironment } from "./venv.ts";

function start() {
  const script = fileURLToPath(new URL("../reference/serve.py", import.meta.url));
  // It stops by itself when this process ends and its input closes.
  const child = spawn(inVenv("python"), [script], { env: sparkEnvironment() });
  const spark = { child, log: "", replies: createInterface(child.stdout)[Symbol.asyncIterator]() };
  child.stderr.on("data", (chunk) => {
    spark.log = `${spark.log}${chunk}`.slice(-4000);
  });
  // A broken pipe shows as a missing reply, with the log.
  child.stdin.on("error", () => {});
  return spark;
}

let running: ReturnType<typeof start> | undefined;

/** Calls a function of reference/questions.py on Spark `local[2]`. Replies come in the order of asking. */
export async function askSpark<Answer>(question: string, parameters: object): Promise<Answer> {
  running ??= start();
  running.child.stdin.write(`${JSON.stringify({ question, parameters })}\n`);
  const { value, done } = await running.replies.next();
  if (done) throw new Error(`Spark stopped.\n${running.log}`);
  const { answer, error } = JSON.parse(value);
  if (error) throw new Error(`Spark could not answer ${question}.\n${error}\n${running.log}`);
  return answer;
}
