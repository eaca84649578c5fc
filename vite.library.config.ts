import { readFileSync } from "node:fs";
import typescript from "typescript";
import { defineConfig, type Plugin } from "vite";

/** The public signatures name only what these two files declare, so no other declarations are needed. */
const declarations: Plugin = {
  name: "declarations",
  generateBundle() {
    for (const name of ["index", "types"]) {
      const { outputText } = typescript.transpileDeclaration(
        readFileSync(`src/library/${name}.ts`, "utf8"),
        {},
      );
      this.emitFile({ type: "asset", fileName: `${name}.d.ts`, source: outputText });
    }
  },
};

// One module with no imports, for Node and for bundlers.
export default defineConfig({
  publicDir: false,
  plugins: [declarations],
  build: {
    lib: { entry: "src/library/index.ts", formats: ["es"], fileName: "index" },
    target: "es2023",
    outDir: "dist/library",
    minify: false,
    reportCompressedSize: false,
  },
});
