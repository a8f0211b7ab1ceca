import { widthOf } from "../core/text";

/** As timeline.css sets a block's text. */
const SIZE = "11px";
const PADDING_PIXELS = 5;
/** Any fewer, and the beginning of a name would tell nothing. */
const LEAST_LETTERS = 3;

/** As much of a name as a block has room for: all, an initial and the surname, the surname, its beginning, or else the stop's number. */
export function labelFor(name: string, number: number, sign: string | undefined, pixels: number): string {
  const room = pixels - PADDING_PIXELS;
  const words = name.trim().split(/\s+/);
  const [first = "", last = ""] = [words[0], words.at(-1)];
  // "Müller, Anna" has it first. A bare number would be taken for the stop's.
  const surname = name.includes(",") ? name.slice(0, name.indexOf(",")) : /\p{L}/u.test(last) ? last : undefined;
  const short = words.length > 1 && !name.includes(",") ? `${Array.from(first)[0] ?? ""}. ${last}` : undefined;
  const signed = (text: string) => (sign ? `${sign} ${text}` : text);
  const fits = (text: string | undefined) => text !== undefined && widthOf(signed(text), SIZE) <= room;
  const beginnings = Array.from(
    surname ?? "",
    (_, end) =>
      `${Array.from(surname ?? "")
        .slice(0, end)
        .join("")}.`,
  ).slice(LEAST_LETTERS);
  const text = [name, short, surname].find(fits) ?? beginnings.findLast(fits);
  if (text !== undefined) return signed(text);
  // Half a number would be read as another.
  return sign ?? (widthOf(String(number), SIZE) <= room + 3 ? String(number) : "");
}
