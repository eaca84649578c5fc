/** Starts the built IDE in Chromium, for the suites that measure the page. */
import { chromium, type Page } from "@playwright/test";
import { spawn } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { build } from "vite";
import { findBrowser } from "../scripts/browser";
import { buildMunu, ROOT } from "./processes";

/** Builds and serves the IDE, and gives `work` a page at its first screen. `MUNU_E2E_PORT` fixes the port. */
export async function withIde<Result>(work: (page: Page) => Promise<Result>): Promise<Result> {
  await build({ root: ROOT, configFile: join(ROOT, "vite.config.ts"), logLevel: "error" });
  const [node, munu] = await buildMunu();
  const command = [munu, "serve", "--port", process.env.MUNU_E2E_PORT ?? "0"];
  const server = spawn(node, command, { stdio: ["ignore", "pipe", "inherit"] });
  try {
    for await (const line of createInterface(server.stdout)) {
      const port = /localhost:(\d+)/.exec(line)?.[1];
      if (port) return await browse(`http://127.0.0.1:${port}/`, work);
    }
    throw new Error("`munu serve` ended without giving its address.");
  } finally {
    server.kill();
  }
}

async function browse<Result>(address: string, work: (page: Page) => Promise<Result>): Promise<Result> {
  const browser = await chromium.launch({ ...findBrowser(), args: ["--disable-gpu", "--disable-quic"] });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    page.setDefaultTimeout(120_000);
    // tsx wraps named functions in this call, also those that a suite sends to the page.
    await page.addInitScript("globalThis.__name = (value) => value");
    await page.goto(address);
    await page.getByRole("region", { name: "Editor", exact: true }).locator(".view-lines").waitFor();
    return await work(page);
  } finally {
    await browser.close();
  }
}

/** Opens a text as the user opens a file. */
export async function openDocument(page: Page, name: string, text: string): Promise<void> {
  const file = { name, mimeType: "text/plain", buffer: Buffer.from(text) };
  await page.locator('input[type="file"]').first().setInputFiles(file);
}

/** The longest that the page's thread went without running a timer while `work` ran, in milliseconds. */
export async function longestStall(page: Page, work: () => Promise<unknown>): Promise<number> {
  const watch = await page.evaluateHandle(() => {
    const state = { last: performance.now(), longest: 0, timer: 0 };
    state.timer = window.setInterval(() => {
      const now = performance.now();
      state.longest = Math.max(state.longest, now - state.last);
      state.last = now;
    }, 4);
    return state;
  });
  await work();
  return watch.evaluate(({ timer, longest, last }) => {
    clearInterval(timer);
    return Math.max(longest, performance.now() - last);
  });
}
