// The service worker. site/offline.py puts it at the site's root, after `FILES`.
// The network always comes first, so a new build shows at once. The copies serve only when it fails.

import { decoded } from "../address.ts";

/** The site's files by their path from its root, each with a hash of its content. */
declare const FILES: Record<string, string>;

interface Lasting extends Event {
  waitUntil(work: Promise<unknown>): void;
}

interface Fetching extends Event {
  request: Request;
  clientId: string;
  resultingClientId: string;
  respondWith(response: Promise<Response>): void;
}

const worker = globalThis as unknown as {
  registration: { scope: string };
  skipWaiting(): Promise<void>;
  clients: { claim(): Promise<void> };
  addEventListener(type: "install" | "activate", listener: (event: Lasting) => void): void;
  addEventListener(type: "message", listener: (event: Lasting & { data: unknown }) => void): void;
  addEventListener(type: "fetch", listener: (event: Fetching) => void): void;
};

const ROOT = worker.registration.scope;
const CACHE = `drillsheet:${ROOT}`;
const AT_ONCE = 4;
/** How long a page may take on a poor connection. A server on this computer is slow only while it builds anew. */
const PATIENCE = ["localhost", "127.0.0.1"].includes(location.hostname) ? 600_000 : 4000;

/** Pages that came from the copies. Their scripts must too, or two builds would mix. */
const copiedPages = new Set<string>();

worker.addEventListener("install", (event) => event.waitUntil(renew().then(() => worker.skipWaiting())));
worker.addEventListener("activate", (event) => event.waitUntil(dropOutdated().then(() => worker.clients.claim())));
worker.addEventListener("message", (event) => event.waitUntil(copy([String(event.data)])));
worker.addEventListener("fetch", (event) => {
  // Anything else may belong to another site further down the same host.
  const path = event.request.method === "GET" && pathOf(event.request.url);
  if (path) event.respondWith(event.request.mode === "navigate" ? page(event, path) : resource(event, path));
});

function pathOf(address: string): string | undefined {
  if (!address.startsWith(ROOT)) return undefined;
  const path = decoded(address.slice(ROOT.length).replace(/[?#].*/, ""));
  return [path, `${path}index.html`, `${path}.html`].find((name) => Object.hasOwn(FILES, name));
}

/** The hash in the address also gets past any cache between here and the server. */
function keyOf(path: string): string {
  return `${ROOT}${path.split("/").map(encodeURIComponent).join("/")}?${FILES[path]}`;
}

async function page({ request, resultingClientId }: Fetching, path: string): Promise<Response> {
  const fresh = fromNetwork(request);
  const late = new Promise<null>((resolve) => setTimeout(resolve, PATIENCE, null));
  const response = await Promise.race([fresh.catch(() => null), late]);
  if (response) return response;
  const kept = await fromCopies(path);
  if (kept) copiedPages.add(resultingClientId);
  return kept ?? fresh;
}

async function resource({ request, clientId }: Fetching, path: string): Promise<Response> {
  const kept = copiedPages.has(clientId) && await fromCopies(path);
  const response = kept || await fromNetwork(request).catch(() => fromCopies(path));
  if (!response?.ok) return response ?? Response.error();
  // Or the tab would take it from its memory next time without asking here, and a new page would get an old script.
  const headers = new Headers(response.headers);
  headers.set("Cache-Control", "no-cache");
  return new Response(response.body, { status: response.status, headers });
}

/** Asks the server whether the browser's own cache is still good. */
function fromNetwork(request: Request): Promise<Response> {
  return fetch(request, { cache: "no-cache" });
}

async function fromCopies(path: string): Promise<Response | undefined> {
  const kept = await caches.match(keyOf(path), { cacheName: CACHE, ignoreVary: true });
  // Some hosts redirect x.html to x, and a browser opens no page from a response that remembers this.
  return kept && new Response(kept.body, kept);
}

async function keptKeys(): Promise<string[]> {
  return (await (await caches.open(CACHE)).keys()).map((request) => request.url);
}

/** Fetches what is missing of these languages, and of the files beside their folders. */
async function copy(languages: string[]): Promise<void> {
  const cache = await caches.open(CACHE), kept = new Set(await keptKeys());
  const wanted = Object.keys(FILES).filter((path) => !path.includes("/") || languages.includes(path.split("/")[0]));
  const missing = wanted.map(keyOf).filter((key) => !kept.has(key));
  await Promise.all(Array.from({ length: AT_ONCE }, async () => {
    for (let key; (key = missing.pop());) {
      const response = await fetch(key);
      if (response.ok) await cache.put(key, response);
      // A host may hold a file back for good; a failing server is tried again later.
      else if (response.status >= 500) throw new Error(`cannot copy ${key}`);
    }
  }));
}

/** A new build takes over only once it has copies of all the languages that the old one had. */
async function renew(): Promise<void> {
  await copy((await keptKeys()).map((key) => key.slice(ROOT.length).split("/")[0]));
}

async function dropOutdated(): Promise<void> {
  const cache = await caches.open(CACHE), current = new Set(Object.keys(FILES).map(keyOf));
  await Promise.all((await keptKeys()).filter((key) => !current.has(key)).map((key) => cache.delete(key)));
}
