import { mkdir, writeFile } from "node:fs/promises";
import { dirname, parse } from "node:path";
import { UserError } from "../../data/user-error.ts";
import { readFrontMatter } from "../../notebook/format/front-matter.ts";
import starter from "./starter.md?raw";

const BUILT_IN = import.meta.glob<string>("../../labs/*.md", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** "Week 1 – Café.md" gives "week-1-cafe". */
function idFrom(name: string): string {
  const words = name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .slice(0, 80)
    .match(/[a-z0-9]+/g);
  return words?.join("-") ?? "my-lab";
}

function builtInText(id: string): string {
  const texts = new Map(
    Object.values(BUILT_IN).map((text) => [readFrontMatter(text.replaceAll("\r", "")).settings.id, text]),
  );
  const text = texts.get(id);
  if (!text) throw new UserError(`${id} is not a built-in lab (${[...texts.keys()].join(", ")}).`);
  return text;
}

function starterText(name: string): string {
  const words = name.replace(/[-_\s]+/g, " ").trim() || "My lab";
  const title = JSON.stringify(words.charAt(0).toUpperCase() + words.slice(1));
  return starter.replace(/^id: .*/m, `id: "${idFrom(name)}"`).replace(/^title: .*/m, () => `title: ${title}`);
}

/** Writes a small lab named after its file, or a copy of a built-in one. It never replaces a file. */
export async function newLab(path: string, builtInId?: string): Promise<void> {
  const text = builtInId === undefined ? starterText(parse(path).name) : builtInText(builtInId);
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, text, { flag: "wx" });
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    throw new UserError(
      code === "EEXIST" && syscall === "open"
        ? `${path} already exists; choose another name.`
        : `${path} cannot be written (${code}).`,
    );
  }
}
