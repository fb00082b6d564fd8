import { type Remote, wrap } from "comlink";
import type { LanguageApi } from "./protocol.ts";

let service: Remote<LanguageApi> | undefined;

/** The page's one language service. Its worker is large, so it starts only when first asked. */
export function languageService(): Remote<LanguageApi> {
  service ??= wrap(new Worker(new URL("./language.worker.ts", import.meta.url), { type: "module" }));
  return service;
}
