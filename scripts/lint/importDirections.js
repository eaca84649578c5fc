// Holds the directions in which folders may import. It judges resolved paths, not the text of an
// import, so no spelling of `../` gets round it, and it sees `import()` and re-exports too.
import { isBuiltin } from "node:module";
import { dirname, relative, resolve, sep } from "node:path";

/** Each imports only from those before it. */
const ENGINE_LAYERS = [
  "base",
  "bdd",
  "logic",
  "automata",
  "arithmetic",
  "systems",
  "checking",
  "languages",
  "services",
  "index",
];
const PAGE_PACKAGES =
  /^(react|react-.*|d3|d3-.*|monaco-editor|zustand|comlink|radix-ui|lucide-react|@tanstack|@viz-js)(\/|$)/;
const CLOSED_TO_VIEWS = ["store", "labs", "shell"];

/** `src/engine/bdd/apply.ts` is in the area `engine` and the folder `bdd`. */
function placeOf(root, path) {
  const parts = relative(root, path).split(sep);
  const [area, folder = "index"] = parts[0] === "src" ? parts.slice(1) : parts;
  return { area, folder: folder.replace(/\.[jt]sx?$/, "") };
}

function objectionToPackage(from, name) {
  if (isBuiltin(name) && from.area !== "cli") return "Only the command line may use Node's modules.";
  if (PAGE_PACKAGES.test(name) && ["engine", "cli", "drawing"].includes(from.area))
    return `${name} belongs to the page.`;
  return null;
}

function objectionInEngine(from, to) {
  if (to.area !== "engine") return "The engine imports nothing from outside itself.";
  const unlisted = [from, to].find((place) => !ENGINE_LAYERS.includes(place.folder));
  if (unlisted) return `engine/${unlisted.folder} has no place in the order of the engine's folders.`;
  if (ENGINE_LAYERS.indexOf(to.folder) <= ENGINE_LAYERS.indexOf(from.folder)) return null;
  return `engine/${from.folder} may not import engine/${to.folder}: the order is ${ENGINE_LAYERS.join(", ")}.`;
}

function objectionInApp(from, to, bringsCode) {
  if (to.area === "cli") return "The app may not import the command line.";
  if ((to.area === "engine" || to.area === "workers") && bringsCode)
    return `The app takes only types from the ${to.area} (\`import type\`), and runs the engine in workers.`;
  if (from.folder === "views" && to.area === "app" && CLOSED_TO_VIEWS.includes(to.folder))
    return `A view draws what its props give it, and may not import app/${to.folder}.`;
  return null;
}

function objectionInEntryPoint(from, to, bringsCode) {
  if (to.area === from.area) return null;
  if (to.area === "engine")
    return to.folder === "index" || to.folder === "services"
      ? null
      : "Use the engine through its index or its services.";
  if (to.area === "cli" || (to.area === "app" && (bringsCode || from.area === "cli")))
    return `Code in ${from.area} may not import from ${to.area}.`;
  return null;
}

function objectionInDrawing(to, bringsCode) {
  if (to.area === "drawing" || (to.area === "engine" && !bringsCode)) return null;
  return "src/drawing is shared by the page and the command line, and takes only types from the engine.";
}

function objectionToFile(from, to, bringsCode) {
  if (from.area === "drawing") return objectionInDrawing(to, bringsCode);
  if (from.area === "engine") return objectionInEngine(from, to);
  if (from.area === "app") return objectionInApp(from, to, bringsCode);
  return objectionInEntryPoint(from, to, bringsCode);
}

export function importDirections(root) {
  return {
    meta: { type: "problem", schema: [] },
    create(context) {
      const from = placeOf(root, context.filename);
      function judge(node) {
        const name = node.source?.value;
        if (typeof name !== "string") return;
        const [path, query] = name.split("?");
        // With a query such as `?worker`, Vite gives a way to reach the file in place of its code.
        const bringsCode =
          (node.importKind ?? node.exportKind) !== "type" && node.type !== "TSImportType" && !query;
        const message = path.startsWith(".")
          ? objectionToFile(from, placeOf(root, resolve(dirname(context.filename), path)), bringsCode)
          : objectionToPackage(from, path);
        if (message) context.report({ node: node.source, message });
      }
      return {
        ImportDeclaration: judge,
        ImportExpression: judge,
        ExportAllDeclaration: judge,
        ExportNamedDeclaration: judge,
        TSImportType: judge,
      };
    },
  };
}
