import { inOwnWords, placeInOwnWords } from "../words/faults";
import { language, t } from "../words/words";
import type { Page, Schema, Warning } from "./types";

export type Fault = Schema<"Fault">;

/** A refusal by the API, or a failure to reach it (status 0). Its words are in the page's language. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    detail: string,
    readonly faults: Fault[] = [],
    readonly warnings: Warning[] = [],
  ) {
    super(detail);
  }
}

export interface Tagged<T> {
  value: T;
  tag: string | undefined;
}

/** Builds an address under the API, escaping every value put into it. */
export function api(parts: TemplateStringsArray, ...values: (string | number)[]): string {
  return "/api/v1" + String.raw(parts, ...values.map(encodeURIComponent));
}

export async function call<T>(
  method: string,
  address: string,
  body?: unknown,
  headers: Record<string, string> = {},
  signal?: AbortSignal,
): Promise<Tagged<T>> {
  const isJson = body !== undefined && !(body instanceof FormData);
  let response: Response;
  try {
    response = await fetch(address, {
      method,
      signal,
      headers: {
        "X-Requested-With": "JavaScript",
        ...(isJson ? { "Content-Type": "application/json" } : {}),
        ...headers,
      },
      body: isJson ? JSON.stringify(body) : body,
    });
  } catch {
    throw new Problem(0, t("error.offline"));
  }
  if (!response.ok) {
    throw await problemOf(response);
  }
  return { value: (await response.json()) as T, tag: response.headers.get("ETag") ?? undefined };
}

export async function get<T>(address: string): Promise<T> {
  return (await call<T>("GET", address)).value;
}

export async function post<T>(address: string, body?: unknown, headers?: Record<string, string>): Promise<T> {
  return (await call<T>("POST", address, body, headers)).value;
}

/** Replaces only the version that was read, or creates where none was. It returns the new version's tag. */
export async function put(address: string, body: unknown, tag: string | undefined): Promise<string | undefined> {
  return (await call("PUT", address, body, tag ? { "If-Match": tag } : { "If-None-Match": "*" })).tag;
}

/** Every page of a list. */
export async function getAll<T>(address: string): Promise<T[]> {
  const items: T[] = [];
  for (let offset: number | undefined = 0; offset !== undefined;) {
    const page: Page<T> = await get(`${address}${address.includes("?") ? "&" : "?"}limit=500&offset=${offset}`);
    items.push(...page.items);
    offset = page.nextOffset;
  }
  return items;
}

export async function unlessMissing<T>(request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (error instanceof Problem && error.status === 404) return undefined;
    throw error;
  }
}

async function problemOf(response: Response): Promise<Problem> {
  const status = response.status;
  if (status === 401) return new Problem(status, t("error.signedOut"));
  if (status === 412) return new Problem(status, t("error.changed"));
  const body = (await response.json().catch(() => ({}))) as Partial<Schema<"Problem">>;
  const faults = body.errors?.map(({ field, message }) => ({ field, message: inOwnWords(message) })) ?? [];
  const [only] = faults.length === 1 && language !== "en" ? faults : [];
  const detail = only ? faultInWords(only) : body.detail && inOwnWords(body.detail);
  return new Problem(status, detail ?? t("error.status", { status }), faults, body.warnings);
}

export function faultInWords({ field, message }: Fault): string {
  return field ? `${placeInOwnWords(field)}: ${message}` : message;
}
