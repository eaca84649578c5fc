import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { gallery } from "./scripts/build/gallery.ts";
import { listings } from "./scripts/build/listings.ts";
import { offline } from "./scripts/build/offline.ts";
import { securityPolicy } from "./scripts/build/securityPolicy.ts";

export default defineConfig({
  // Relative addresses let the built folder work under any sub-path.
  base: "./",
  plugins: [
    react(),
    gallery(),
    listings(),
    securityPolicy(),
    offline(`${import.meta.dirname}/workers/offline.ts`),
  ],
  worker: { format: "es" },
  build: {
    outDir: "dist/ide",
    target: "es2023",
    reportCompressedSize: false,
    // Monaco is one chunk of about 3 MB, loaded after the first check.
    chunkSizeWarningLimit: 4000,
  },
});
