import { useQuery } from "@tanstack/react-query";
import { useLayoutEffect, useRef } from "react";

async function loadKatex() {
  // The query can start in the very task that sets up the editors, so the fetch waits for that to end.
  await new Promise((resolve) => setTimeout(resolve));
  return import("./katex.ts");
}

/** Shows its TeX until KaTeX has loaded, which it does only after the rest of the page is usable. */
export function Formula({ tex, display = false }: { readonly tex: string; readonly display?: boolean }) {
  const target = useRef<HTMLSpanElement>(null);
  const { data: katex } = useQuery({ queryKey: ["katex"], queryFn: loadKatex });
  useLayoutEffect(() => {
    if (!target.current) return;
    if (katex) katex.typeset(tex, target.current, display);
    else target.current.textContent = tex;
  }, [katex, tex, display]);
  // A wide formula scrolls, and what scrolls must be reachable by keyboard.
  return <span ref={target} className={display ? "formula" : undefined} tabIndex={display ? 0 : undefined} />;
}
