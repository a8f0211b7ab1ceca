export interface Colour {
  fill: string;
  ink: string;
  /** Tells routes apart once the colours repeat. */
  dashes: string | undefined;
}

// Okabe and Ito's colours, which stay apart for colour-blind readers, with indigo in place of their yellow.
const FILLS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#332288", "#d55e00", "#56b4e9", "#333333"];
const DARK = new Set(["#0072b2", "#332288", "#333333"]);
const DASHES = [undefined, "10 6", "2 6"];

export function colour(index: number): Colour {
  const fill = FILLS[index % FILLS.length] ?? "#333333";
  return {
    fill,
    ink: DARK.has(fill) ? "#fff" : "#000",
    dashes: DASHES[Math.floor(index / FILLS.length) % DASHES.length],
  };
}

/** For an element's style property. The content security policy allows that, but no style attribute. */
export function paint(index: number): string {
  const { fill, ink } = colour(index);
  return `--fill:${fill};--on-fill:${ink}`;
}
