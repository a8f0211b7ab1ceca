import { html, nothing, type TemplateResult } from "lit";
import type { Stop } from "../core/types";
import type { Scene } from "../day/scene";
import { t } from "../words/words";
import type { Axis } from "./axis";

/** The shares of the axis that a start's number takes, and that part two windows of one row. */
const NUMBER_SHARE = 0.04;
const GAP_SHARE = 0.005;

/** When each visit of a round may start, and when it does. */
export function windowRows(
  scene: Scene,
  visits: Stop[],
  axis: Axis,
  chosen: string | undefined,
): TemplateResult | typeof nothing {
  const bound = visits.flatMap((stop, index) => {
    const { windows = [], minutes } = scene.visit(stop.place);
    const spans = windows.map(({ earliestStart, latestStart, latestEnd }): [number, number] => [
      axis.at(earliestStart),
      Math.min(axis.at(latestStart), latestEnd ? axis.at(latestEnd) - minutes * 60_000 : Infinity),
    ]);
    return spans.length ? [{ visit: stop.place, number: index + 1, start: Date.parse(stop.start), spans }] : [];
  });
  if (!bound.length) return nothing;
  const rows = rowsOf(
    bound.map(({ start, spans }) => {
      const shares = [...spans.flat(), start].map((at) => axis.share(at));
      return [Math.min(...shares), Math.max(...shares, axis.share(start) + NUMBER_SHARE) + GAP_SHARE];
    }),
  );
  const bars = bound.map(({ visit, number, start, spans }, index) => {
    const row = `;--row:${rows[index] ?? 0}`;
    const className = visit === chosen ? "window selected" : "window";
    return [
      spans.map((span) => html`<span class=${className} .style=${axis.place(...span) + row}></span>`),
      html`<span class="begins" .style=${axis.place(start, start) + row}>${number}</span>`,
    ];
  });
  return html`<small class="who" aria-hidden="true">${t("timeline.windows")}</small>
    <span class="track windows" aria-hidden="true" .style=${`--rows:${Math.max(...rows) + 1}`}>${bars}</span>`;
}

/** Gives each span the first row in which it touches no other. There are as many rows as spans that overlap. */
function rowsOf(spans: [from: number, to: number][]): number[] {
  const ends: number[] = [];
  const rows: number[] = [];
  for (const [index, [from, to]] of [...spans.entries()].sort(([, a], [, b]) => a[0] - b[0])) {
    const free = ends.findIndex((end) => end < from);
    const row = free < 0 ? ends.length : free;
    rows[index] = row;
    ends[row] = to;
  }
  return rows;
}
