import { once } from "node:events";
import { symlinkSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { builtCommand } from "./builtCommand";

const munu = builtCommand();

test("says so when the IDE has not been built", () => {
  const { status, stderr } = munu.run("serve", "--port", "0");
  expect(stderr).toContain("npm run build");
  expect(status).toBe(2);
});

test.each(["eighty", "70000", "-1", "1.5", ""])("refuses the port '%s'", (port) => {
  const { status, stderr } = munu.run("serve", "--port", port);
  expect(stderr).toContain("from 0 to 65535");
  expect(status).toBe(2);
});

describe("with a built IDE", () => {
  let server;
  let port;

  /** Unlike fetch, this sends the path as it is written. */
  async function ask(path, method = "GET") {
    const [response] = await once(request({ host: "127.0.0.1", port, path, method }).end(), "response");
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }

  beforeAll(async () => {
    munu.write("dist/ide/index.html", "<title>page</title>");
    munu.write("dist/ide/assets/a b.js", "export {};");
    munu.write("dist/ide-private/note.txt", "private");
    symlinkSync(join(munu.folder, "dist/ide-private"), join(munu.folder, "dist/ide/link"), "junction");
    server = munu.start("serve", "--port", "0");
    const [greeting] = await once(server.stdout, "data");
    port = /http:\/\/localhost:(\d+)\//.exec(greeting)[1];
  });
  afterAll(() => server.kill());

  test("serves the page and its assets with their types", async () => {
    expect(await ask("/?example=mutex")).toMatchObject({
      status: 200,
      body: "<title>page</title>",
      headers: { "content-type": "text/html; charset=utf-8", "cache-control": "no-cache" },
    });
    expect(await ask("/assets/a%20b.js", "HEAD")).toMatchObject({
      status: 200,
      body: "",
      headers: { "content-type": "text/javascript; charset=utf-8", "content-length": "10" },
    });
  });

  test.each([
    "/missing.js",
    "/assets",
    "/assets/",
    "/../ide-private/note.txt",
    "/%2e%2e%2fide-private/note.txt",
    "/link/note.txt",
    "/%",
    "/index.html%00",
  ])("has nothing at %s", async (path) => {
    expect((await ask(path)).status).toBe(404);
  });

  test("only reads", async () => {
    expect((await ask("/", "POST")).status).toBe(405);
  });

  test("says when its port is taken", () => {
    const { status, stderr } = munu.run("serve", "--port", port);
    expect(stderr).toContain(`port ${port} is already in use`);
    expect(status).toBe(2);
  });
});
