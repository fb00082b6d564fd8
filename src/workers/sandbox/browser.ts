import type { Sandbox } from "../../notebook/run/sandbox.ts";
import scriptAddress from "./browser-entry.ts?worker&url";
import { startInFrame } from "./frame.ts";
import { RemoteSandbox, type SandboxSetting } from "./remote-sandbox.ts";

let script: Promise<string> | undefined;

/** The frame can fetch nothing, so the page fetches the script for it, once. */
function sandboxScript(): Promise<string> {
  script ??= fetch(scriptAddress).then((response) => {
    if (!response.ok)
      throw new Error(`its code could not be fetched (status ${response.status}). Reload the page.`);
    return response.text();
  });
  script.catch(() => {
    script = undefined;
  });
  return script;
}

export function createBrowserSandbox(setting: SandboxSetting): Sandbox {
  return new RemoteSandbox(setting, (life) => {
    const { port1, port2 } = new MessageChannel();
    const text = sandboxScript();
    text.catch((error) => life.abort(error));
    const removeFrame = startInFrame(text, port2);
    life.signal.addEventListener("abort", () => {
      port1.close();
      removeFrame();
    });
    return port1;
  });
}
