// Brings node_modules in line with the lockfile. It runs before anything is installed, so it is
// plain JavaScript and uses only Node's own modules.
import { spawnSync } from "node:child_process";
import { lstatSync, readFileSync } from "node:fs";

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

function requireRecentNode() {
  const needed = readJson("package.json").engines.node.replace(">=", "");
  if (process.versions.node.localeCompare(needed, "en", { numeric: true }) >= 0) return;
  console.error(`Munu needs Node ${needed} or later, and this is Node ${process.versions.node}.`);
  process.exit(1);
}

/** npm writes its record of what it installed last of all, so a broken-off install has none. */
function matchesLockfile() {
  let installed;
  try {
    installed = readJson("node_modules/.package-lock.json").packages;
  } catch {
    return false;
  }
  return Object.entries(readJson("package-lock.json").packages).every(([path, wanted]) =>
    path in installed ? installed[path].version === wanted.version : path === "" || wanted.optional,
  );
}

/** A linked node_modules belongs to another checkout, and an install would empty it. */
function isLinked() {
  return lstatSync("node_modules", { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
}

requireRecentNode();
if (!isLinked() && !matchesLockfile()) {
  console.error("Installing Munu's packages…");
  // No package needs its scripts, and `prepare` would build what the caller builds next.
  // npm is a batch file on Windows, which only a shell can start.
  const { status } = spawnSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund", {
    shell: true,
    stdio: "inherit",
  });
  process.exit(status ?? 1);
}
