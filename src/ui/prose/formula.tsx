import { useQuery } from "@tanstack/react-query";
import { useLayoutEffect, useRef } from "react";

/** Shows its TeX until KaTeX has loaded, which it does only after the rest of the page is usable. */
export function Formula({ tex, display = false }: { readonly tex: string; readonly display?: boolean }) {
  const target = useRef<HTMLSpanElement>(null);
  const { data: katex } = useQuery({ queryKey: ["katex"], queryFn: () => import("./katex.ts") });
  useLayoutEffect(() => {
    if (!target.current) return;
    if (katex) katex.typeset(tex, target.current, display);
    else target.current.textContent = tex;
  }, [katex, tex, display]);
  // A wide formula scrolls, and what scrolls must be reachable by keyboard.
  return <span ref={target} className={display ? "formula" : undefined} tabIndex={display ? 0 : undefined} />;
}
