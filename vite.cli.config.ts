import { chmodSync } from "node:fs";
import { defineConfig } from "vite";

// The command with all that it needs, so the package has no dependencies to install. Each
// `import()` starts a chunk of its own, which only the subcommand that needs it loads.
export default defineConfig({
  publicDir: false,
  // npm sets this mode only when it links the command, and each build writes the file anew.
  plugins: [{ name: "executable", writeBundle: ({ dir }) => chmodSync(`${dir}/munu.js`, 0o755) }],
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: "node20",
    outDir: "dist/cli",
    emptyOutDir: true,
    reportCompressedSize: false,
    rolldownOptions: {
      input: { munu: "src/cli/main.ts", gradingThread: "src/cli/gradingThread.ts" },
      output: {
        chunkFileNames: "[name]-[hash].js",
        // Less text is quicker to load. Names are kept, for stack traces and profiles.
        minify: { compress: false, mangle: false },
        comments: { legal: true, annotation: false, jsdoc: false },
      },
    },
  },
});
