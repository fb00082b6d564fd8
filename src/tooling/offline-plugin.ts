import { fileURLToPath } from "node:url";
import { build, type Plugin } from "vite";
import { releaseFiles, SERVICE_WORKER } from "../cli/release-files.ts";

const ENTRY = fileURLToPath(new URL("../workers/offline/service-worker.ts", import.meta.url));

/** Builds the service worker beside the finished app. Its name is fixed, as browsers look there for a new one. */
export function offlinePlugin(): Plugin {
  return {
    name: "factorlab-offline",
    apply: "build",
    async writeBundle({ dir: outDir = "" }) {
      await build({
        configFile: false,
        publicDir: false,
        logLevel: "warn",
        define: { "process.env.NODE_ENV": '"production"' },
        build: {
          outDir,
          emptyOutDir: false,
          lib: { entry: ENTRY, formats: ["iife"], name: "offline", fileName: () => SERVICE_WORKER },
        },
      });
      await releaseFiles(outDir);
    },
  };
}
