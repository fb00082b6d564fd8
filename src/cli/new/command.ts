import type { Command } from "commander";
import { shellWord } from "../../data/shell-word.ts";
import { newLab } from "./new-lab.ts";

export function addNew(program: Command): void {
  program
    .command("new")
    .description("write a small working lab to start from")
    .argument("<file>", "the lab file to write, such as week-1.md")
    .option("--from <lab>", "start from a copy of this built-in lab instead")
    .action(async (file: string, { from }: { from?: string }) => {
      await newLab(file, from);
      console.log(`Wrote ${file}. Edit it, and then:`);
      console.log(`  factorlab check ${shellWord(file)}`);
      console.log(`  factorlab build ${shellWord(file)} --out site --no-solutions`);
    });
}
