const NOT_CODE = /\/\/.*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\.|[^`\\])*`/g;

/** The source with its comments and the insides of its strings turned to spaces, and every position kept. */
export function codeOnly(source: string): string {
  return source.replace(NOT_CODE, (text) => {
    const spaces = text.replace(/[^\n]/g, " ");
    return text.startsWith("/") ? spaces : `"${spaces.slice(2)}"`;
  });
}

export function lineAt(source: string, position: number): number {
  return source.slice(0, position).split("\n").length;
}
