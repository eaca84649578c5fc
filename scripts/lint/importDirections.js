// Holds the directions in which folders may import. It judges resolved paths, not the text of an
// import, so no spelling of `../` gets round it, and it sees `import()` and re-exports too.
import { existsSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, relative, resolve, sep } from "node:path";

/** Each imports only from those before it. */
const ENGINE_LAYERS = [
  "base",
  "bdd",
  "logic",
  "automata",
  "arithmetic",
  "systems",
  "checking",
  "syntax",
  "runtime",
  "index",
];
const PAGE_PACKAGES =
  /^(react|react-.*|d3|d3-.*|monaco-editor|zustand|comlink|radix-ui|lucide-react|@tanstack|@viz-js)(\/|$)/;
const CLOSED_TO_VIEWS = ["store", "labs", "shell", "checking"];
/** The library's `iterates` is about finite models, and was released before there were kinds. */
const KIND_OF_THE_LIBRARY = "kinds/finite";

/**
 * `src/engine/bdd/apply.ts` is in the area `engine` and the folder `bdd`. A kind, a calculator and the course are each a
 * `unit`, whose files are on the page's side (`ui/`), the command line's (`commands/`) or the engine's.
 */
function placeOf(root, path) {
  const parts = relative(root, path).split(sep);
  const [area, ...rest] = parts[0] === "src" ? parts.slice(1) : parts;
  const nameAt = (at) => (rest[at] ?? "index").replace(/\.[jt]sx?$/, "");
  const isNested = (area === "kinds" || area === "calculators") && rest.length > 1;
  if (isNested || area === "course") {
    const folder = nameAt(isNested ? 1 : 0);
    const side = { ui: "page", commands: "command" }[folder] ?? "engine";
    return { area, folder, side, unit: isNested ? `${area}/${rest[0]}` : area };
  }
  const side = { app: "page", cli: "command", engine: "engine", kinds: "engine" }[area] ?? area;
  return { area, folder: nameAt(0), side };
}

/** The `uses` of a unit's manifest. */
function declaredBy(root, unit) {
  const path = join(root, "src", unit, "manifest.ts");
  const list = existsSync(path) ? /\buses: \[([^\]]*)\]/.exec(readFileSync(path, "utf8"))?.[1] : "";
  return Array.from((list ?? "").matchAll(/"([^"]+)"/g), ([, name]) => name);
}

function objectionToPackage(from, name) {
  if (isBuiltin(name) && from.side !== "command") return "Only the command line may use Node's modules.";
  if (PAGE_PACKAGES.test(name) && ["engine", "command", "drawing"].includes(from.side))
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

/** Who may name a kind, a calculator or the course. */
function objectionToUnit(root, from, { unit, area }) {
  if (from.unit === unit) return null;
  if (from.unit)
    return declaredBy(root, from.unit).includes(unit)
      ? null
      : `${from.unit} does not declare ${unit} under \`uses\` in its manifest.`;
  if (area === "kinds" && !(from.area === "library" && unit === KIND_OF_THE_LIBRARY))
    return "Nothing imports a kind but the registry, which finds it by its place.";
  if (area === "calculators" && from.area === "app") return "The app finds a calculator by its place.";
  return null;
}

function objectionToSide(from, to, bringsCode) {
  if (from.side === to.side || to.area === "package.json") return null;
  switch (from.side) {
    case "engine":
      return "Code that runs in a worker or under Node imports neither the page nor the command line.";
    case "drawing":
      return to.area === "engine" && !bringsCode
        ? null
        : "src/drawing is shared by the page and the command line, and takes only types from the engine.";
    case "page":
      if (to.side === "command") return "The page may not import the command line.";
      return to.side === "drawing" || !bringsCode
        ? null
        : "The page takes only types from the engine (`import type`), and runs it in workers.";
    default:
      if (to.side === "command" || (to.side === "page" && (bringsCode || from.side === "command")))
        return `Code in ${from.area} may not import from ${to.area}.`;
      return to.area !== "engine" || ["index", "runtime"].includes(to.folder)
        ? null
        : "Use the engine through its index or its runtime.";
  }
}

function objectionToFile(root, from, to, bringsCode) {
  if (from.area === "engine") return objectionInEngine(from, to);
  if (from.unit && from.folder === "manifest" && bringsCode)
    return "A manifest is data only: every page loads it.";
  if (
    from.area === "app" &&
    from.folder === "views" &&
    to.area === "app" &&
    CLOSED_TO_VIEWS.includes(to.folder)
  )
    return `A view draws what its props give it, and may not import app/${to.folder}.`;
  return (to.unit && objectionToUnit(root, from, to)) || objectionToSide(from, to, bringsCode);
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
          ? objectionToFile(root, from, placeOf(root, resolve(dirname(context.filename), path)), bringsCode)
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
