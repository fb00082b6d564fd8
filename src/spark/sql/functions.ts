export * from "./aggregates.ts";
export { expr } from "./parse-sql.ts";
export * from "./scalars.ts";
