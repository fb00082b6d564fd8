import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";

export const BUILT_COMMAND = resolve("dist/node/factorlab.js");

// The test runner forces colours, which would end up in what the tests read.
const { FORCE_COLOR: _forced, ...env } = process.env;

export function run(file: string, args: readonly string[], cwd?: string) {
  return new Promise<{ status: number; stdout: string; stderr: string }>((done) => {
    execFile(file, args, { cwd, env, maxBuffer: 1e8 }, (error, stdout, stderr) =>
      done({ status: error ? Number(error.code) || 1 : 0, stdout, stderr }),
    );
  });
}

export const factorlab = (...args: string[]) => run(process.execPath, [BUILT_COMMAND, ...args]);

/** Starts the command's server on a free port, and gives the address that it prints. */
export async function serve(command: string, ...args: string[]) {
  const server = spawn(process.execPath, [command, "--port", "0", ...args], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const [line] = await once(server.stdout, "data");
  return { address: /http:\S+/.exec(String(line))?.[0] ?? "", stop: () => server.kill() };
}
