import { en } from "./en";
import { tr } from "./tr";

export type Word = keyof typeof en;
export type Language = "en" | "tr";

const STORED = "homerounds.language";

export const language: Language = (localStorage.getItem(STORED) ?? navigator.language).startsWith("tr") ? "tr" : "en";
const words: Record<Word, string> = language === "tr" ? tr : en;
document.documentElement.lang = language;

export function chooseLanguage(chosen: string): void {
  localStorage.setItem(STORED, chosen);
  location.reload();
}

/** A phrase with its {blanks} filled. Where it has a singular before a bar, that serves a count of 1. */
export function t(word: Word, blanks: Record<string, string | number> = {}): string {
  const [one = "", many = one] = words[word].split("|");
  return (blanks.count === 1 ? one : many).replace(/{(\w+)}/g, (_, name: string) => String(blanks[name]));
}

/** The phrase for a code that the server chose, which a newer server may have added. */
export function phraseFor(code: string): string | undefined {
  return (words as Record<string, string | undefined>)[code];
}
