#!/usr/bin/env node
import { Command } from "commander";
import { version } from "../../package.json";
import { messageOf } from "../data/user-error.ts";
import { addInspect } from "./inspect.ts";
import { addSweep } from "./sweep/command.ts";

const program = new Command("factorlab")
  .description("Learn and teach recommender systems, with Spark's numbers for the same seed.")
  .version(version);

addInspect(program);
addSweep(program);

try {
  await program.parseAsync();
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
