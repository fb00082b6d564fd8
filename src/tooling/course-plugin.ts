import { readdirSync, readFileSync } from "node:fs";
import type { Plugin } from "vite";
import { courseFiles } from "../notebook/course.ts";
import { parseLab } from "../notebook/format/parse-lab.ts";

const LABS = new URL("../labs/", import.meta.url);

function builtInCourse(): Map<string, string> {
  const names = readdirSync(LABS).filter((name) => name.endsWith(".md"));
  return courseFiles(names.sort().map((name) => parseLab(readFileSync(new URL(name, LABS), "utf8"))));
}

/** Puts the built-in labs beside the app, in the same form as a teacher's own. */
export function coursePlugin(): Plugin {
  return {
    name: "factorlab-course",
    generateBundle() {
      for (const [fileName, source] of builtInCourse()) this.emitFile({ type: "asset", fileName, source });
    },
  };
}
