import catalogue from "./server-tr.json";
import { language, phraseFor } from "./words";

/** Single words that the server puts into its sentences. */
const TERMS: Record<string, string> = {
  account: "hesap",
  bicycle: "bisiklet",
  cancelled: "iptal edildi",
  car: "otomobil",
  caregiver: "personel",
  caregivers: "personel",
  centre: "merkez",
  centres: "merkezler",
  day: "gün",
  done: "yapıldı",
  failed: "başarısız",
  foot: "yaya",
  holidays: "tatiller",
  late: "gecikiyor",
  login: "hesap",
  measuring: "yollar ölçülüyor",
  "not-made": "yapılmadı",
  patient: "hasta",
  patients: "hastalar",
  queued: "sırada",
  round: "tur",
  services: "hizmetler",
  skills: "yetkinlikler",
  solving: "aranıyor",
  started: "başladı",
  tenant: "kurum",
  vehicles: "araçlar",
  visit: "ziyaret",
  visits: "ziyaretler",
  week: "hafta",
  "1 fault": "1 hata",
  "a number": "bir sayı",
};

/** Where the server joins whole phrases: after a sentence, a colon, a semicolon or a quoted cell. */
const JOINTS = /(?<=[.?:;"]) /g;
/** Longer than any phrase, a text is the user's own, and not worth the search. */
const LONGEST = 1500;

interface Pattern {
  /** The longest part that has no blank, for a quick look. */
  clue: string;
  english: RegExp;
  turkish: string;
  /** By blank: whether it stands in quotes, and so holds the user's own text. */
  quoted: boolean[];
}

interface Rendering {
  text: string;
  /** How much of it is as the server wrote it. */
  left: number;
}

let patterns: Pattern[] | undefined;

/**
 * What the server said in English, in the page's language. Its faults are phrases with values and further phrases put in.
 * So each is matched against the catalogue, part by part, and the reading that leaves the least untranslated wins.
 */
export function inOwnWords(message: string): string {
  if (language === "en" || message.length > LONGEST) return message;
  return render(message, new Map()).text;
}

/** A fault's path, such as visits[3].minutes, as the form names it. */
export function placeInOwnWords(field: string): string {
  if (language === "en" || !/^\w+(\[\d+]|\.\w+)*$/.test(field)) return inOwnWords(field);
  const column = (name: string) => name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
  const word = (name: string) =>
    phraseFor(`field.${name}`) ??
    phraseFor(`column.${column(name)}`) ??
    phraseFor(`table.${name}`) ??
    phraseFor(`stop.${name}`) ??
    name;
  return field
    .split(".")
    .map((step) => step.replace(/^\w+/, word).replace(/\[(\d+)]/g, (_, index: string) => ` ${Number(index) + 1}`))
    .join(" › ");
}

function render(text: string, known: Map<string, Rendering>): Rendering {
  const before = known.get(text);
  if (before) return before;
  let best: Rendering = Object.hasOwn(TERMS, text)
    ? { text: TERMS[text] ?? text, left: 0 }
    : { text, left: text.length };
  known.set(text, best);
  const consider = (parts: Rendering[], join: (texts: string[]) => string) => {
    const left = parts.reduce((sum, part) => sum + part.left, 0);
    if (left < best.left) best = { text: join(parts.map((part) => part.text)), left };
  };
  for (const { clue, english, turkish, quoted } of (patterns ??= compile())) {
    const values = text.includes(clue) && english.exec(text)?.slice(1);
    if (!values) continue;
    const parts = values.map((value, blank) =>
      quoted[blank] ? { text: value, left: value.length } : render(value, known),
    );
    const filled = (texts: string[]) =>
      turkish.replace(/{(\d+)}/g, (_, blank: string) => texts[Number(blank) - 1] ?? "");
    consider(parts, (texts) => (/^[A-Z]/.test(text) ? capitalised(filled(texts)) : filled(texts)));
  }
  for (const { index } of best.left ? text.matchAll(JOINTS) : []) {
    const [head, tail] = [text.slice(0, index), text.slice(index + 1)];
    const mark = /[:;]$/.exec(head)?.[0] ?? "";
    const [first, second] = [render(head.slice(0, index - mark.length), known), render(tail, known)];
    // The joint itself counts as left over, so that a text with no known phrase stays as it is.
    consider([first, { text: `${mark} `, left: mark.length + 1 }, second], (texts) => texts.join(""));
  }
  known.set(text, best);
  return best;
}

function capitalised(text: string): string {
  return text.charAt(0).toLocaleUpperCase(language) + text.slice(1);
}

/** A phrase that begins with a space or comma, or ends with a space, is part of a longer text, which keeps its place. */
function compile(): Pattern[] {
  return Object.entries<string | null>(catalogue).flatMap(([phrase, translation]) => {
    if (translation === null) return [];
    const inner = phrase.replace(/({})+/g, "{}");
    const [before, after] = [/^[ ,;]/.test(inner), inner.endsWith(" ")];
    const parts = `${before ? "{}" : ""}${inner}${after ? "{}" : ""}`.split("{}");
    let next = 0;
    const own = translation.replace(
      /{(\d*)}/g,
      (_, blank: string) => `{${Number(before) + (Number(blank) || ++next)}}`,
    );
    return {
      clue: parts.reduce((longest, part) => (part.length > longest.length ? part : longest)),
      english: new RegExp(`^${parts.map((part) => part.replace(/[^\w ]/g, "\\$&")).join("(.*?)")}$`, "s"),
      turkish: `${before ? "{1}" : ""}${own}${after ? `{${parts.length - 1}}` : ""}`,
      quoted: parts.map((part) => part.endsWith('"')),
    };
  });
}
