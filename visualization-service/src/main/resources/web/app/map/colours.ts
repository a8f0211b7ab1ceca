export interface Colour {
  fill: string;
  ink: string;
}

// Okabe and Ito's colours, which stay apart for colour-blind readers, with indigo in place of their yellow.
const FIRST = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#332288", "#d55e00", "#56b4e9", "#333333"];
const DARK = new Set(["#0072b2", "#332288", "#333333"]);

/** A step round the colour wheel that never comes back to where it was, and keeps neighbours far apart. */
const GOLDEN_ANGLE = 137.508;

/** Past eight, colour alone cannot tell people apart, so it always comes with their {@link tags}. */
export function colour(index: number): Colour {
  const first = FIRST[Math.max(0, index)];
  if (first) return { fill: first, ink: DARK.has(first) ? "#fff" : "#000" };
  const dark = index % 2 === 0;
  const hue = Math.round((index * GOLDEN_ANGLE) % 360);
  return { fill: `oklch(${dark ? "47% 0.14" : "75% 0.14"} ${hue})`, ink: dark ? "#fff" : "#000" };
}

/** For an element's style property. The content security policy allows that, but no style attribute. */
export function paint(index: number): string {
  const { fill, ink } = colour(index);
  return `--fill:${fill};--on-fill:${ink}`;
}

/** Initials for each name, no two alike: "AM", then "AMü", then "AM2". A number is kept whole, as in "C12". */
export function tags(names: string[]): string[] {
  const taken = new Set<string>();
  return names.map((name) => {
    const words = (name.match(/\p{L}+|\p{N}+/gu) ?? ["?"]).map((word) => Array.from(word));
    const [first = [], last = first.slice(1)] = [words[0], words.slice(1).at(-1)];
    const number = /^\p{N}/u.test(last[0] ?? "");
    const initials = [first[0], ...(number ? last.slice(-3) : last.slice(0, 1))].join("");
    let tag = taken.has(initials) && !number ? initials + (last[1] ?? "") : initials;
    for (let n = 2; taken.has(tag); n++) tag = `${initials}${n}`;
    taken.add(tag);
    return tag;
  });
}
