import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { valueOf } from "../core/dialog";
import { newId } from "../core/ids";
import { redraw } from "../core/redraw";
import { phraseFor, t } from "../words/words";
import type { Draft, Remark, Row, Table } from "./draft";

const PAGE_ROWS = 50;

export function columnName(key: string): string {
  return phraseFor(`column.${key}`) ?? key;
}

/** A draft's tables as cells to type in, a page at a time. */
export class Grid {
  private table: Table | undefined;
  private page = 0;

  constructor(
    private readonly draft: Draft,
    /** Whether its visits are the stored ones, whose ids their reports hang on. */
    private readonly stored: boolean,
    private readonly onChange: () => void,
  ) {
    this.table = this.tables()[0];
  }

  /** Turns to the cell that a remark is about, and puts the cursor in it. */
  turnTo({ sheet, row }: Remark): void {
    this.table = this.tables().find((table) => table.sheet === sheet) ?? this.table;
    this.page = Math.floor(Math.max(0, this.table?.rows.findIndex(({ number }) => number === row) ?? 0) / PAGE_ROWS);
    this.focus(`[data-row="${row ?? 0}"] [aria-invalid=true]`);
  }

  render(faults: Remark[]): TemplateResult | typeof nothing {
    const { table, page } = this;
    if (!table) return nothing;
    const pages = Math.max(1, Math.ceil(table.rows.length / PAGE_ROWS));
    const own = faults.filter(({ sheet }) => sheet === table.sheet);
    return html`<div class="row">
        <div class="switch">
          ${this.tables().map((other) => html`<button aria-pressed=${other === table} @click=${() => this.show(other, 0)}>${phraseFor(`table.${other.kind}`) ?? other.sheet} (${other.rows.length})</button>`)}
        </div>
        ${table.kind === "visits" || table.kind === "caregivers" ? html`<button @click=${() => this.add(table)}>${t("list.addRow")}</button>` : nothing}
        ${
          pages > 1
            ? html`<button
                  aria-label=${t("list.previous")}
                  ?disabled=${page === 0}
                  @click=${() => this.show(table, page - 1)}
                >
                  ‹
                </button>
                ${t("list.page", { page: page + 1, pages })}
                <button
                  aria-label=${t("list.next")}
                  ?disabled=${page + 1 >= pages}
                  @click=${() => this.show(table, page + 1)}
                >
                  ›
                </button>`
            : nothing
        }
      </div>
      <div class="grid">
        <table>
          <thead>
            <tr>
              ${[t("list.row"), ...table.columns.map(columnName), t("remove")].map((name) => html`<th scope="col">${name}</th>`)}
            </tr>
          </thead>
          <tbody>
            ${repeat(
              table.rows.slice(page * PAGE_ROWS, (page + 1) * PAGE_ROWS),
              (row) => row,
              (row) => this.row(table, row, own),
            )}
          </tbody>
        </table>
      </div>`;
  }

  /** A matrix of travel times is far too large to type in. */
  private tables(): Table[] {
    return this.draft.tables.filter(({ kind }) => kind !== "travel");
  }

  private row(table: Table, row: Row, faults: Remark[]): TemplateResult {
    const cell = (column: string, index: number) => {
      const fault = faults.find((found) => found.row === row.number && (found.column ?? table.columns[0]) === column);
      const type = (event: Event) => {
        row.cells[index] = valueOf(event);
        this.onChange();
      };
      const label = `${columnName(column)}, ${t("list.row")} ${row.number}`;
      // A field of one line would drop the line breaks of a note.
      if (column === "notes" || column === "access") {
        return html`<td>
          <textarea
            rows="1"
            aria-label=${label}
            aria-invalid=${fault !== undefined}
            title=${fault?.message ?? nothing}
            .defaultValue=${row.cells[index] ?? ""}
            @input=${type}
          ></textarea>
        </td>`;
      }
      return html`<td>
        <input
          ?readonly=${this.stored && table.kind === "visits" && column === "id"}
          aria-label=${label}
          aria-invalid=${fault !== undefined}
          title=${fault?.message ?? nothing}
          value=${row.cells[index] ?? ""}
          @input=${type}
        />
      </td>`;
    };
    const remove = () => {
      table.rows.splice(table.rows.indexOf(row), 1);
      this.show(table, Math.min(this.page, Math.max(0, Math.ceil(table.rows.length / PAGE_ROWS) - 1)));
      this.onChange();
    };
    return html`<tr data-row=${row.number}>
      <th scope="row">${row.number} <small>${row.cells[table.columns.indexOf("name")]}</small></th>
      ${table.columns.map(cell)}
      <td>
        <button class="quiet" aria-label=${`${t("remove")}: ${t("list.row")} ${row.number}`} @click=${remove}>✕</button>
      </td>
    </tr>`;
  }

  private add(table: Table): void {
    const number = (table.rows.at(-1)?.number ?? 1) + 1;
    const id = newId(table.kind.slice(0, 1));
    table.rows.push({ number, cells: table.columns.map((column) => (column === "id" ? id : "")) });
    this.onChange();
    this.page = Math.floor((table.rows.length - 1) / PAGE_ROWS);
    this.focus(`[data-row="${number}"] input:not([readonly])`);
  }

  private show(table: Table, page: number): void {
    this.table = table;
    this.page = page;
    redraw();
  }

  private focus(selector: string): void {
    redraw();
    requestAnimationFrame(() => document.querySelector<HTMLElement>(selector)?.focus());
  }
}
