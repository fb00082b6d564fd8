import { parse } from "yaml";
import * as z from "zod";
import { messageOf } from "../../data/user-error.ts";
import { LabFormatError } from "./lab-fault.ts";

export const idSchema = z
  .string("is missing")
  .regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, "may hold only small letters, digits and single hyphens")
  .max(80, "may be 80 characters at most");

const schema = z.strictObject({
  format: z.literal(1, "must be 1; a higher one needs a newer Factorlab").default(1),
  id: idSchema,
  title: z.string("is missing").min(1, "is missing"),
  summary: z.string("must be text").default(""),
  profile: z.enum(["current", "legacy"], "must be current or legacy").default("current"),
});

/** Schema faults as sentences about the settings of `place`, such as "the front matter". */
export function settingFaults(error: z.ZodError, place: string, known: readonly string[]): string[] {
  return error.issues.map((issue) =>
    issue.code === "unrecognized_keys"
      ? `“${issue.keys[0]}” is not a setting of ${place}, which takes ${known.join(", ") || "none"}.`
      : `In ${place}, “${issue.path.join(".")}” ${issue.message}.`,
  );
}

/** The lab's settings, and its text with the front matter's lines left empty so that line numbers hold. */
export function readFrontMatter(text: string): { settings: z.output<typeof schema>; body: string } {
  const refuse = (...messages: string[]) =>
    new LabFormatError(messages.map((message) => ({ line: 1, message })));
  const match = /^\s*---[ \t]*\n([\s\S]*?)\n---[ \t]*(\n|$)/.exec(text);
  if (!match)
    throw refuse("A lab starts with front matter: a line “---”, its id and title, and “---” again.");
  let written: unknown;
  try {
    written = parse(match[1]);
  } catch (error) {
    throw refuse(`The front matter is not valid YAML: ${messageOf(error).split("\n")[0]}`);
  }
  const settings = schema.safeParse(typeof written === "object" && written ? written : {});
  if (!settings.success)
    throw refuse(...settingFaults(settings.error, "the front matter", Object.keys(schema.shape)));
  return { settings: settings.data, body: match[0].replace(/[^\n]/g, "") + text.slice(match[0].length) };
}
