declare module "virtual:factorlab-cell-types" {
  /** One line that imports every name in a cell's scope. */
  export const prelude: string;
  /** Declaration files by path: the language's and the library's. */
  export const files: Readonly<Record<string, string>>;
}
