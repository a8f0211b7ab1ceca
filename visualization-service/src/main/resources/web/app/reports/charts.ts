import { html, nothing, type TemplateResult } from "lit";
import { amount, basis, label, number } from "./figure";
import type { Bases, Figures } from "./question";

const MOST_TICKS = 16;

export interface Column {
  tick: string;
  title: string;
  figures: Figures;
}

export function sum(figures: Figures, parts: string[]): number {
  return parts.reduce((total, part) => total + (figures[part] ?? 0), 0);
}

function described(figures: Figures, parts: string[]): string {
  return parts.map((part) => `${label(part)}: ${amount(part, figures[part] ?? 0)}`).join("\n");
}

function pieces(figures: Figures, parts: string[], most: number): TemplateResult[] {
  return parts
    .filter((part) => figures[part])
    .map((part) => html`<i class=${part} .style=${`flex-basis: ${(100 * (figures[part] ?? 0)) / most}%`}></i>`);
}

export function legend(parts: string[], bases: Bases): TemplateResult {
  return html`<ul class="report-legend">
    ${parts.map((part) => html`<li><i class=${part}></i>${label(part)} ${basis(bases, part)}</li>`)}
  </ul>`;
}

/** Its figures stand in a table too, so it is one picture to a screen reader. */
export function columns(title: string, all: Column[], parts: string[]): TemplateResult {
  const most = Math.max(1, ...all.map(({ figures }) => sum(figures, parts)));
  const step = Math.ceil(all.length / MOST_TICKS);
  const column = ({ tick, title, figures }: Column, index: number) =>
    html`<div title=${`${title}\n${described(figures, parts)}`}>
      <div class="pieces">${pieces(figures, parts, most)}</div>
      <small>${index % step ? "" : tick}</small>
    </div>`;
  return html`<div class="column-chart" role="img" aria-label=${title}>
    <div class="scale"><small>${number(most)}</small><small>0</small></div>
    ${all.map(column)}
  </div>`;
}

/** @param mark a figure to draw a line at */
export function bar(figures: Figures, parts: string[], most: number, mark?: string): TemplateResult {
  const marked = mark === undefined ? undefined : figures[mark];
  return html`<div class="pieces" title=${described(figures, parts)}>
    ${pieces(figures, parts, most)}
    ${marked === undefined ? nothing : html`<i class=${mark ?? ""} .style=${`left: ${(100 * marked) / most}%`}></i>`}
  </div>`;
}
