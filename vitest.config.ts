import { defineConfig } from "vitest/config";
import { gallery } from "./scripts/build/gallery.ts";

export default defineConfig({
  plugins: [gallery()],
  test: {
    include: ["test/**/*.test.{ts,tsx}"],
    maxWorkers: "100%",
    // No test asserts a speed: these only end one that hangs, and must hold on a loaded machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
