import { defineConfig } from "@playwright/test";
import { findBrowser } from "./src/tooling/find-browser.ts";

export default defineConfig({
  testDir: "e2e",
  testMatch: "*.spec.ts",
  globalSetup: "./e2e/support/serve-build.ts",
  forbidOnly: Boolean(process.env.CI),
  fullyParallel: true,
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: {
    // Set by the global set-up, before the test workers read this file.
    baseURL: process.env.FACTORLAB_TEST_SITE,
    launchOptions: findBrowser(),
    // Otherwise every test would fetch the whole site. The offline tests turn it on.
    serviceWorkers: "block",
    actionTimeout: 30_000,
    screenshot: "only-on-failure",
  },
});
