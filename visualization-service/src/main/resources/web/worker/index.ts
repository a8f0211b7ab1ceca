// The service worker. It keeps the page's own files, so that a round opens with no signal, and never an API answer.

declare const self: ServiceWorkerGlobalScope;
/** This build's script and styles, as ServiceWorkerScript.java names them. */
declare const BUNDLE: string[];

const PAGE = "/index.html";
const FILES = [...BUNDLE, "/icon.svg"];
const CACHE = BUNDLE.join();
const PATIENCE_MILLIS = 3000;

self.addEventListener("install", (event) => event.waitUntil(keepThisBuild()));
self.addEventListener("activate", (event) => event.waitUntil(dropOtherBuilds()));
self.addEventListener("fetch", (event) => {
  const { origin, pathname, search } = new URL(event.request.url);
  if (origin !== location.origin || event.request.method !== "GET") return;
  // An address with a query is a step of signing in, which must not be cut short.
  if (pathname === "/") event.respondWith(page(event.request, search ? undefined : PATIENCE_MILLIS));
  else if (FILES.includes(pathname)) event.respondWith(file(pathname));
});

async function keepThisBuild(): Promise<void> {
  const response = await fetch(PAGE);
  const text = await response.clone().text();
  // During an upgrade, a replica with another build may answer. The browser tries again at the next visit.
  if (!BUNDLE.every((name) => text.includes(name))) throw new Error("The page is of another build.");
  const cache = await caches.open(CACHE);
  await cache.addAll(FILES);
  await cache.put(PAGE, response);
  await self.skipWaiting();
}

async function dropOtherBuilds(): Promise<void> {
  const others = (await caches.keys()).filter((name) => name !== CACHE);
  await Promise.all(others.map((name) => caches.delete(name)));
  await self.clients.claim();
}

/** The server's answer, be it a new build or the way to sign in; the kept page only if that fails or hangs. */
async function page(request: Request, patience: number | undefined): Promise<Response> {
  const kept = await caches.match(PAGE, { cacheName: CACHE });
  if (!kept) return fetch(request);
  const hanging = new AbortController();
  const timer = patience && setTimeout(() => hanging.abort(), patience);
  try {
    const response = await fetch(request, timer ? { signal: hanging.signal } : undefined);
    return response.status >= 500 ? kept : response;
  } catch {
    return kept;
  } finally {
    clearTimeout(timer);
  }
}

async function file(path: string): Promise<Response> {
  return (await caches.match(path, { cacheName: CACHE, ignoreVary: true })) ?? fetch(path);
}
