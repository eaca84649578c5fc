import { once } from "node:events";
import { readFile, realpath } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse, STATUS_CODES } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".ico": "image/x-icon",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".map": "application/json",
  ".mjs": "text/javascript; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".ttf": "font/ttf",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
  ".woff": "font/woff",
  ".woff2": "font/woff2",
};

/** Null for whatever is not a file inside the root, once `..` and links have been followed. */
async function findFile(root: string, url: string): Promise<{ path: string; content: Buffer } | null> {
  try {
    const name = decodeURIComponent(url.split("?")[0]);
    const path = await realpath(join(root, name, name.endsWith("/") ? "index.html" : ""));
    return path.startsWith(root + sep) ? { path, content: await readFile(path) } : null;
  } catch {
    return null;
  }
}

function refuse(response: ServerResponse, status: number): void {
  response.writeHead(status, { "Content-Type": CONTENT_TYPES[".txt"], Allow: "GET, HEAD" });
  response.end(`${STATUS_CODES[status]}\n`);
}

async function answer(root: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (request.method !== "GET" && request.method !== "HEAD") return refuse(response, 405);
  const file = await findFile(root, request.url ?? "/");
  if (!file) return refuse(response, 404);
  // The name of an asset has a hash of its content.
  const immutable = file.path.startsWith(join(root, "assets") + sep);
  response.writeHead(200, {
    "Content-Type": CONTENT_TYPES[extname(file.path)] ?? "application/octet-stream",
    "Content-Length": file.content.length,
    "Cache-Control": immutable ? "max-age=31536000, immutable" : "no-cache",
    "X-Content-Type-Options": "nosniff",
  });
  response.end(file.content);
}

/** Serves the files of a folder to this machine alone, until the process ends. Gives the port. */
export async function serveFolder(folder: string, port: number): Promise<number> {
  const root = await realpath(folder);
  const server = createServer((request, response) => void answer(root, request, response));
  await once(server.listen(port, "127.0.0.1"), "listening");
  return (server.address() as AddressInfo).port;
}
