/** Browsers share storage across a host, so the site's folder is part of the name: courses stay apart. */
export function databaseName(purpose: string): string {
  const folder = new URL(".", globalThis.location?.href ?? "file:///").pathname;
  return `factorlab:${folder}:${purpose}`;
}
