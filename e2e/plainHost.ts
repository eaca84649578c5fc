import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join, relative } from "node:path";

const FOLDER = "dist/ide";
const PATH = "/~course/model checking/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** A static host that knows nothing of Munu: the built folder under a sub-path, and no caching. */
export async function startHost() {
  const files = new Map(
    readdirSync(FOLDER, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => join(parentPath, name))
      .map((path) => [relative(FOLDER, path).replaceAll("\\", "/"), readFileSync(path)]),
  );
  const asked: { file: string; time: number }[] = [];
  const missed: string[] = [];
  const server = createServer((request, response) => {
    const path = decodeURIComponent(request.url.split("?")[0]);
    // Several hosts tidy addresses in this way.
    if (path === `${PATH}index.html`) return response.writeHead(308, { Location: "./" }).end();
    const file = path.startsWith(PATH) ? path.slice(PATH.length) || "index.html" : path;
    if (files.has(file)) asked.push({ file, time: Date.now() });
    else missed.push(file);
    const headers = { "Content-Type": TYPES[extname(file)] ?? "application/octet-stream" };
    response
      .writeHead(files.has(file) ? 200 : 404, { ...headers, "Cache-Control": "no-store" })
      .end(files.get(file));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const address = `http://127.0.0.1:${server.address().port}${encodeURI(PATH)}`;
  return { address, files, asked, missed, stop: () => server.close().closeAllConnections() };
}
