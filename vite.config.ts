import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

export default defineConfig({
  // Relative addresses let the built folder work under any sub-path.
  base: "./",
  plugins: [react()],
  worker: { format: "es" },
  build: {
    outDir: "dist/ide",
    target: "es2023",
    reportCompressedSize: false,
    // Monaco is one chunk of about 3 MB, loaded beside the first check.
    chunkSizeWarningLimit: 4000,
  },
});
