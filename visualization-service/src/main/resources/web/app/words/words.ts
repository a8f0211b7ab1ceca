import { audit } from "./audit";
import { board } from "./board";
import { change } from "./change";
import { common } from "./common";
import { day } from "./day";
import { facts } from "./facts";
import { imports } from "./imports";
import { live } from "./live";
import { logins } from "./logins";
import { map } from "./map";
import { recurrence } from "./recurrence";
import { registers } from "./registers";
import { reports } from "./reports";
import { rounds } from "./rounds";
import { sheets } from "./sheets";
import { shell } from "./shell";
import { start } from "./start";
import { weights } from "./weights";
import { week } from "./week";

/** Every phrase in English and Turkish, from one file for each feature. */
const PHRASES = {
  ...audit,
  ...board,
  ...change,
  ...common,
  ...day,
  ...facts,
  ...imports,
  ...live,
  ...logins,
  ...map,
  ...recurrence,
  ...registers,
  ...reports,
  ...rounds,
  ...sheets,
  ...shell,
  ...start,
  ...weights,
  ...week,
} satisfies Record<string, readonly [en: string, tr: string]>;

export type Word = keyof typeof PHRASES;
export type Language = "en" | "tr";

const STORED = "homerounds.language";

export const language: Language = (localStorage.getItem(STORED) ?? navigator.language).startsWith("tr") ? "tr" : "en";
document.documentElement.lang = language;

export function chooseLanguage(chosen: string): void {
  localStorage.setItem(STORED, chosen);
  location.reload();
}

/** A phrase with its {blanks} filled. Where it has a singular before a bar, that serves a count of 1. */
export function t(word: Word, blanks: Record<string, string | number> = {}): string {
  const [one = "", many = one] = (phraseFor(word) ?? word).split("|");
  return (blanks.count === 1 ? one : many).replace(/{(\w+)}/g, (_, name: string) => String(blanks[name]));
}

/** The phrase for a code that the server chose, which a newer server may have added. */
export function phraseFor(code: string): string | undefined {
  return Object.hasOwn(PHRASES, code) ? PHRASES[code as Word][language === "tr" ? 1 : 0] : undefined;
}
