// Finds a browser for Playwright, whose own download is not possible on every network.
import { execFileSync } from "node:child_process";
import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { delimiter, dirname, join } from "node:path";
import { brotliDecompressSync } from "node:zlib";

export interface Browser {
  readonly executablePath: string;
  readonly env?: Record<string, string>;
}

/** The headless shell opens no window of its own for each test, which saves a third of the time. */
const COMMANDS = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome",
];

function usualPlaces(): string[] {
  const { PROGRAMFILES, LOCALAPPDATA, "PROGRAMFILES(X86)": PROGRAMFILES_X86 } = process.env;
  return [
    "/opt/google/chrome/chrome",
    "/snap/bin/chromium",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    ...[PROGRAMFILES, PROGRAMFILES_X86, LOCALAPPDATA].flatMap((folder) =>
      folder
        ? [
            join(folder, "Google/Chrome/Application/chrome.exe"),
            join(folder, "Microsoft/Edge/Application/msedge.exe"),
          ]
        : [],
    ),
  ];
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function onPath(command: string): string[] {
  return (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, command));
}

/** The package itself unpacks its libraries only on AWS Lambda, but any bare Linux needs them. */
function unpack(archives: string, folder: string): void {
  const inflate = (name: string): Buffer => brotliDecompressSync(readFileSync(join(archives, name)));
  // Renamed when whole, so that a run that is broken off leaves nothing half made.
  const partial = `${folder}.${process.pid}`;
  mkdirSync(partial, { recursive: true });
  writeFileSync(join(partial, "chromium"), inflate("chromium.br"), { mode: 0o755 });
  for (const name of ["al2023.tar.br", "fonts.tar.br", "swiftshader.tar.br"])
    execFileSync("tar", ["-xf", "-", "-C", partial], { input: inflate(name) });
  writeFileSync(
    join(partial, "fonts.conf"),
    `<fontconfig><dir>${folder}/fonts</dir><dir>/usr/share/fonts</dir><cachedir>${folder}/cache</cachedir></fontconfig>`,
  );
  renameSync(partial, folder);
}

function bundledBrowser(): Browser {
  if (process.platform !== "linux" || process.arch !== "x64")
    throw new Error("No browser for the tests: install Chrome or Chromium, or name one in MUNU_CHROMIUM.");
  const home = join(dirname(createRequire(import.meta.url).resolve("@sparticuz/chromium")), "../..");
  const { version } = JSON.parse(readFileSync(join(home, "package.json"), "utf8")) as { version: string };
  const folder = join(import.meta.dirname, `../.cache/chromium-${version}`);
  if (!existsSync(folder)) unpack(join(home, "bin"), folder);
  return {
    executablePath: join(folder, "chromium"),
    env: { ...process.env, LD_LIBRARY_PATH: join(folder, "lib"), FONTCONFIG_PATH: folder },
  };
}

/** MUNU_CHROMIUM is a path, a command, or `bundled`. Finding none is an error, never a skipped test. */
export function findBrowser(): Browser {
  const named = process.env.MUNU_CHROMIUM;
  if (named === "bundled") return bundledBrowser();
  const candidates = named ? [named, ...onPath(named)] : [...COMMANDS.flatMap(onPath), ...usualPlaces()];
  const executablePath = candidates.find(isProgram);
  if (executablePath) return { executablePath };
  if (named) throw new Error(`MUNU_CHROMIUM names ${named}, which is not a program.`);
  return bundledBrowser();
}
