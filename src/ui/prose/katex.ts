import katex from "katex";
import "katex/dist/katex.min.css";

export function typeset(tex: string, target: HTMLElement, displayMode: boolean): void {
  katex.render(tex, target, { displayMode, throwOnError: false, trust: false, maxSize: 20 });
}
