/**
 * The service worker. Each build has a cache of its own, filled whole or not at all, and its page is
 * always served from there. A new build takes over at once, but the caches of the last few stay, since
 * a page that is still open goes on asking for its own files. It never touches the user's documents.
 */

/** Written in by scripts/build/offline.ts. The paths are relative, and `entry` is the page's script. */
declare const BUILD: { readonly hash: string; readonly entry: string; readonly files: readonly string[] };

/** What is used of a service worker's scope, whose types cannot be loaded beside those of the page. */
interface ServiceEvent {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const registration: ServiceWorkerRegistration;
declare const clients: { claim(): Promise<void> };
declare function skipWaiting(): Promise<void>;
declare function addEventListener(type: string, listener: (event: ServiceEvent) => void): void;

const PAGE = "index.html";
const BUILDS_KEPT = 3;
/** One host may have several copies of Munu, under different paths. */
const PREFIX = `munu ${registration.scope} `;
const CACHE = PREFIX + BUILD.hash;

async function fetchFile(file: string): Promise<Response> {
  // An asset's name has a hash of its content, so any copy will do.
  const isHashed = file.startsWith("assets/");
  const kept = isHashed && (await caches.match(file));
  const response = kept || (await fetch(file, { cache: isHashed ? "force-cache" : "no-cache" }));
  const type = response.headers.get("Content-Type") ?? "";
  const content = await response.blob();
  // In the middle of an upload, a host may have the old page, or answer with a page for a missing file.
  const isRight =
    file === PAGE ? (await content.text()).includes(BUILD.entry) : !(isHashed && type.includes("html"));
  if (!response.ok || !isRight) throw new Error(`${file} is not that of this build.`);
  // A fresh response, because one that was redirected cannot answer a navigation.
  return new Response(content, { headers: { "Content-Type": type } });
}

async function install(): Promise<void> {
  const responses = await Promise.all(BUILD.files.map(fetchFile));
  const cache = await caches.open(CACHE);
  await Promise.all(BUILD.files.map((file, index) => cache.put(file, responses[index])));
  await skipWaiting();
}

async function activate(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.slice(0, 1 - BUILDS_KEPT).map((name) => caches.delete(name)));
  await clients.claim();
}

async function answer(request: Request): Promise<Response> {
  const file = request.url.slice(registration.scope.length).split(/[?#]/)[0] || PAGE;
  const kept = await caches.match(
    registration.scope + file,
    file.startsWith("assets/") ? {} : { cacheName: CACHE },
  );
  return kept ?? fetch(request);
}

addEventListener("install", (event) => event.waitUntil(install()));
addEventListener("activate", (event) => event.waitUntil(activate()));
addEventListener("fetch", (event) => {
  const { method, url } = event.request;
  if (method === "GET" && url.startsWith(registration.scope)) event.respondWith(answer(event.request));
});

export {};
