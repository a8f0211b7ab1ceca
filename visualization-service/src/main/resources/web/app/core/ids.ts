function hex(digits: number): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(digits)), (byte) => (byte % 16).toString(16)).join("");
}

/** Drawn at random, so that it is neither a position, nor a removed one's, nor a name that would reach the logs. */
export function newId(prefix: string): string {
  return `${prefix}-${hex(10)}`;
}

/** The browser's own is missing on a page that is served without TLS. */
export function newUuid(): string {
  return `${hex(8)}-${hex(4)}-4${hex(3)}-8${hex(3)}-${hex(12)}`;
}
