import { defineConfig } from "@playwright/test";
import { findBrowser } from "./scripts/browser";

const port = Number(process.env.MUNU_E2E_PORT ?? 4790);
const address = `http://127.0.0.1:${port}/`;
const MOVING = /e2e.(walks|obdd)/;

export default defineConfig({
  testDir: "e2e",
  workers: 2,
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  // Long enough for a loaded machine. No test asserts a speed.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: {
    baseURL: address,
    viewport: { width: 1280, height: 720 },
    // Only the tests of working offline let it in: it would answer in place of the tests' routes.
    serviceWorkers: "block",
    screenshot: "only-on-failure",
    launchOptions: { ...findBrowser(), args: ["--disable-gpu", "--disable-quic"] },
  },
  // Drawing in software makes animation dear, so only the walks and the OBDD lab's tests have it.
  projects: [
    { name: "moving", testMatch: MOVING },
    { name: "still", testIgnore: MOVING, use: { reducedMotion: "reduce" } },
  ],
  webServer: {
    command: `npm run build:ide && npm run build:cli && node dist/cli/munu.js serve --port ${port}`,
    url: address,
    timeout: 600_000,
  },
});
