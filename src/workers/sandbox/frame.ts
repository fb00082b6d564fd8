/** No network and no storage: only the inline script below, a worker made from a blob, and eval for cells. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:";

// The frame starts one worker and hands it the port. It never listens to the worker, so nothing that a cell
// posts can reach the page.
const DOCUMENT = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>
addEventListener("message", ({ source, data, ports }) => {
  if (source !== parent) return;
  const worker = new Worker(URL.createObjectURL(new Blob([data], { type: "text/javascript" })));
  worker.postMessage(null, ports);
}, { once: true });
</script>`;

/** Runs `script` as a worker in a frame with no origin of its own, and returns the way to end it. */
export function startInFrame(script: Promise<string>, port: MessagePort): () => void {
  const frame = document.createElement("iframe");
  frame.sandbox.add("allow-scripts");
  frame.hidden = true;
  frame.title = "Cell sandbox";
  frame.srcdoc = DOCUMENT;
  const post = (text: string) => frame.contentWindow?.postMessage(text, "*", [port]);
  // Whoever fetches the script reports a failure to fetch it.
  frame.addEventListener("load", () => script.then(post, () => {}), { once: true });
  document.body.append(frame);
  return () => frame.remove();
}
