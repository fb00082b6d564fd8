import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { kernelPlugin } from "../../src/tooling/kernel-plugin.ts";

export default defineConfig({
  root: fileURLToPath(new URL("../..", import.meta.url)),
  plugins: [kernelPlugin()],
  test: {
    include: ["e2e/spark/*.test.ts"],
    globalSetup: "e2e/spark/support/install.ts",
    // One process for all the files, so that they share one JVM.
    isolate: false,
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
