import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";
import { importDirections } from "./scripts/lint/importDirections.js";

const readonly = (...names) => Object.fromEntries(names.map((name) => [name, "readonly"]));

export default defineConfig(
  globalIgnores(["dist", ".cache", "coverage", "test-results", "playwright-report"]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    linterOptions: { reportUnusedDisableDirectives: "error" },
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  { files: ["**/*.js"], languageOptions: { globals: readonly("console", "process", "URL") } },
  {
    files: ["{src,workers,bench,scripts}/**/*.{ts,tsx}"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["{src,workers}/**/*.{ts,tsx}"],
    plugins: { munu: { rules: { "import-directions": importDirections(import.meta.dirname) } } },
    rules: { "munu/import-directions": "error" },
  },
  {
    // The engine sees the language's own globals, and the few that both Node and a worker have.
    files: ["src/{engine,kinds,calculators,course}/**/*.ts"],
    ignores: ["**/ui/**", "**/commands/**"],
    languageOptions: {
      parserOptions: { lib: ["es2023"] },
      globals: readonly(
        "clearTimeout",
        "MessageChannel",
        "performance",
        "queueMicrotask",
        "setTimeout",
        "structuredClone",
        "TextDecoder",
        "TextEncoder",
      ),
    },
    rules: { "no-undef": ["error", { typeof: true }] },
  },
  {
    files: ["src/app/**/*.{ts,tsx}", "src/**/ui/**/*.{ts,tsx}"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
);
