import { html, nothing, type TemplateResult } from "lit";
import { nameOf } from "../core/format";
import { redraw } from "../core/redraw";
import { language, phraseFor, t } from "../words/words";
import { basis, figure, label, shortDate } from "./figure";
import type { Bases, Filter, Line } from "./question";
import { type Desk, nothingYet } from "./report";

export type By = "centre" | "date" | "caregiver" | "service" | "vehicle" | "patient";

const ROWS_AT_ONCE = 40;

/** Lines of figures, which any column can put in order. */
export class LinesTable {
  private order: string | undefined;
  private shown = ROWS_AT_ONCE;

  constructor(private readonly desk: Desk) {}

  render(
    by: By,
    lines: Line[],
    bases: Bases,
    columns: string[],
    chart?: (line: Line) => TemplateResult,
  ): TemplateResult {
    if (!lines.length) return nothingYet();
    const order = columns.find((column) => column === this.order);
    const heading = (column: string | undefined, text: unknown) =>
      html`<th scope="col" aria-sort=${column === order ? (column ? "descending" : "ascending") : nothing}>
        <button class="quiet" @click=${() => this.change(column, ROWS_AT_ONCE)}>${text}</button>
      </th>`;
    const row = (line: Line) => {
      const title = this.name(by, line);
      const of = { title, centre: line.centre, filter: filterFor(by, line) };
      const centre = by !== "centre" && this.desk.question.centre === undefined && line.centre;
      return html`<tr>
        <th scope="row">${title} ${centre ? html`<small>${this.desk.centreName(centre)}</small>` : nothing}</th>
        ${chart ? html`<td class="charted">${chart(line)}</td>` : nothing}
        ${columns.map((column) => html`<td>${figure(this.desk, line.figures, column, of)}</td>`)}
      </tr>`;
    };
    return html`<div class="scrolls">
        <table class="amounts">
          <thead>
            <tr>
              ${heading(undefined, t(`reports.by.${by}`))} ${chart ? html`<td></td>` : nothing}
              ${columns.map((column) => heading(column, html`${label(column)} ${basis(bases, column)}`))}
            </tr>
          </thead>
          <tbody>
            ${this.sorted(by, lines, order).slice(0, this.shown).map(row)}
          </tbody>
        </table>
      </div>
      ${lines.length > this.shown ? html`<p><button @click=${() => this.change(order, this.shown * 3)}>${t("more")}</button></p>` : nothing}`;
  }

  private change(order: string | undefined, shown: number): void {
    this.order = order;
    this.shown = shown;
    redraw();
  }

  private sorted(by: By, lines: Line[], order: string | undefined): Line[] {
    if (order) return [...lines].sort((one, other) => (other.figures[order] ?? 0) - (one.figures[order] ?? 0));
    const names = new Intl.Collator(language, { numeric: true });
    if (by === "date") return lines;
    return [...lines].sort(
      (one, other) => Number(!one.id) - Number(!other.id) || names.compare(nameOf(one), nameOf(other)),
    );
  }

  private name(by: By, line: Line): string {
    if (by === "date") return shortDate(line.id);
    if (!line.id) return t(by === "service" ? "reports.noService" : "reports.nobody");
    if (line.name !== undefined || !line.id.startsWith("(") || by === "service") return nameOf(line);
    const mode = phraseFor(`mode.${line.id.slice(1, -1)}`);
    return mode ? t("reports.unregistered", { mode }) : t("reports.unnamed");
  }
}

function filterFor(by: By, { id }: Line): Filter {
  if (by === "date") return { from: id, until: id };
  return by === "centre" ? {} : { [by]: id };
}
