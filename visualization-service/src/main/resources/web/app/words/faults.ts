/** What the server said in English, in the page's language. */
export function inOwnWords(message: string): string {
  return message;
}
