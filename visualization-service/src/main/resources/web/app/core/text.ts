/** For matching: no case, no accents, and Turkish's four i's as one. */
export function folded(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().replaceAll("ı", "i").replaceAll("ß", "ss");
}

/** Whether each of the typed words is part of one of some texts. */
export function matcher(typed: string): (...texts: (string | undefined)[]) => boolean {
  const words = folded(typed)
    .split(/[\s,]+/)
    .filter(Boolean);
  return (...texts) => {
    const all = folded(texts.join(" "));
    return words.every((word) => all.includes(word));
  };
}

const widths = new Map<string, number>();
let family: string | undefined;
let ruler: CanvasRenderingContext2D | null | undefined;

/** The page's own typeface, as a canvas takes it. */
export function font(size: string): string {
  return `${size} ${(family ??= getComputedStyle(document.documentElement).fontFamily)}`;
}

/** In pixels, at a size such as "600 11px". */
export function widthOf(text: string, size: string): number {
  const key = `${size} ${text}`;
  let width = widths.get(key);
  if (width === undefined) {
    ruler ??= document.createElement("canvas").getContext("2d");
    if (ruler) ruler.font = font(size);
    width = ruler?.measureText(text).width ?? 0;
    widths.set(key, width);
  }
  return width;
}
