import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { valueOf } from "../core/dialog";
import { icon } from "../core/icons";
import { newId } from "../core/ids";
import { redraw } from "../core/redraw";
import { matcher } from "../core/text";
import { inOwnWords } from "../words/faults";
import { phraseFor, t } from "../words/words";
import { type Breadth, BREADTHS, choicesOf, columnName, columnOf, columnsOf } from "./columns";
import type { Draft, Remark, Row, Table } from "./draft";

const PAGE_ROWS = 50;
/** These suggest what their other rows hold. */
const REPEATED = ["service", "skills", "area"];

/** A draft's tables as cells to type in, a page at a time. */
export class Grid {
  private table: Table | undefined;
  private page = 0;
  private breadth: Breadth;
  /** The columns that have had a fault. They stay, so that mending one does not take it from under the cursor. */
  private readonly needed = new Set<string>();
  private words = "";
  /** By number. Rows are sifted only as the words are typed, so that none vanishes while it is edited. */
  private hidden = new Set<number>();
  /** A row's address and coordinates, from before its address was typed in. */
  private readonly placed = new WeakMap<string[], string[]>();

  constructor(
    private readonly draft: Draft,
    /** Whether its visits are the stored ones, whose ids their reports hang on. */
    private readonly stored: boolean,
    private readonly onChange: () => void,
  ) {
    this.table = this.tables()[0];
    // What was read from a file must be seen before it is saved.
    this.breadth = stored ? "main" : "used";
  }

  /** Turns to the cell that a remark is about, and puts the cursor in it. */
  turnTo({ sheet, row }: Remark): void {
    this.show(this.tables().find((table) => table.sheet === sheet) ?? this.table, "");
    this.page = Math.floor(Math.max(0, this.table?.rows.findIndex(({ number }) => number === row) ?? 0) / PAGE_ROWS);
    this.focus(`[data-row="${row ?? 0}"] [aria-invalid=true]`);
  }

  render(faults: Remark[]): TemplateResult | typeof nothing {
    const { table } = this;
    if (!table) return nothing;
    const rows = table.rows.filter(({ number }) => !this.hidden.has(number));
    const pages = Math.max(1, Math.ceil(rows.length / PAGE_ROWS));
    const page = (this.page = Math.min(this.page, pages - 1));
    const own = faults.filter(({ sheet }) => sheet === table.sheet);
    own.forEach((fault) => this.needed.add(columnOf(table, fault) ?? ""));
    const columns = columnsOf(table, this.breadth, this.needed);
    return html`${this.controls(table)}
      <div class="grid">
        <table>
          <thead>
            <tr>
              <th scope="col"><span class="unseen">${t("list.row")}</span></th>
              ${columns.map((column) => html`<th scope="col">${columnName(column)}</th>`)}
              <th scope="col"><span class="unseen">${t("remove")}</span></th>
            </tr>
          </thead>
          <tbody>
            ${repeat(
              rows.slice(page * PAGE_ROWS, (page + 1) * PAGE_ROWS),
              (row) => row,
              (row) => this.row(table, row, columns, own),
            )}
          </tbody>
        </table>
        ${REPEATED.map((column) => suggestions(table, column))}
      </div>
      <div class="row">
        ${isOfPeople(table) ? html`<button @click=${() => this.add(table)}>${icon("plus")} ${t("list.addRow")}</button>` : nothing}
        <small class="grow" role="status"
          >${rows.length < table.rows.length ? t("timeline.shown", { count: rows.length, all: table.rows.length }) : nothing}</small
        >
        ${pages > 1 ? [this.turner("previous", -1, page === 0), t("list.page", { page: page + 1, pages }), this.turner("next", 1, page + 1 === pages)] : nothing}
      </div>`;
  }

  private controls(table: Table): TemplateResult {
    const widen = (breadth: Breadth) => {
      this.breadth = breadth;
      redraw();
    };
    return html`<div class="row">
      <div class="switch">
        ${this.tables().map((other) => html`<button aria-pressed=${other === table} @click=${() => this.show(other, this.words)}>${phraseFor(`table.${other.kind}`) ?? other.sheet} (${other.rows.length})</button>`)}
      </div>
      ${
        isOfPeople(table)
          ? html`<input
                type="search"
                class="grow"
                aria-label=${t("list.find")}
                placeholder=${t("list.find")}
                .value=${this.words}
                @input=${(event: Event) => this.show(table, valueOf(event))}
              />
              <div class="switch">
                ${BREADTHS.map((each) => html`<button aria-pressed=${each === this.breadth} @click=${() => widen(each)}>${t(`list.columns.${each}`)}</button>`)}
              </div>`
          : nothing
      }
    </div>`;
  }

  private turner(way: "previous" | "next", by: number, disabled: boolean): TemplateResult {
    const turn = () => {
      this.page += by;
      redraw();
      document.querySelector(".grid")?.scrollTo({ top: 0 });
    };
    return html`<button aria-label=${t(`list.${way}`)} ?disabled=${disabled} @click=${turn}>${icon(way)}</button>`;
  }

  /** A matrix of travel times is far too large to type in. */
  private tables(): Table[] {
    return this.draft.tables.filter(({ kind }) => kind !== "travel");
  }

  private row(table: Table, row: Row, columns: string[], faults: Remark[]): TemplateResult {
    const cell = (column: string) => {
      const fault = faults.find((found) => found.row === row.number && columnOf(table, found) === column);
      const type = (event: Event) => this.type(table, row, column, valueOf(event));
      const text = row.cells[table.columns.indexOf(column)] ?? "";
      const label = `${columnName(column)}, ${t("list.row")} ${row.number}`;
      const title = fault ? inOwnWords(fault.message) : nothing;
      const choices = choicesOf(column, text);
      if (choices) {
        return html`<td>
          <select aria-label=${label} aria-invalid=${!!fault} title=${title} @change=${type}>
            ${choices.map(([value, name]) => html`<option value=${value} .selected=${value === text}>${name}</option>`)}
          </select>
        </td>`;
      }
      // A field of one line would drop the line breaks of a note.
      return column === "notes" || column === "access"
        ? html`<td>
            <textarea
              rows="1"
              aria-label=${label}
              aria-invalid=${!!fault}
              title=${title}
              .value=${text}
              @input=${type}
            ></textarea>
          </td>`
        : html`<td>
            <input
              ?readonly=${this.stored && table.kind === "visits" && column === "id"}
              list=${REPEATED.includes(column) ? `values-of-${column}` : nothing}
              aria-label=${label}
              aria-invalid=${!!fault}
              title=${title}
              .value=${text}
              @input=${type}
            />
          </td>`;
    };
    const remove = () => {
      table.rows.splice(table.rows.indexOf(row), 1);
      redraw();
      this.onChange();
    };
    return html`<tr data-row=${row.number}>
      <th scope="row">${row.number}</th>
      ${repeat(columns, (column) => column, cell)}
      <td>
        <button class="quiet" aria-label=${`${t("remove")}: ${t("list.row")} ${row.number}`} @click=${remove}>
          ${icon("close")}
        </button>
      </td>
    </tr>`;
  }

  private type({ columns }: Table, { cells }: Row, column: string, text: string): void {
    if (column === "address") {
      // Coordinates outrank an address, so those of the old one would send the caregiver to the wrong door.
      const before = this.placed.get(cells) ?? [...cells];
      this.placed.set(cells, before);
      const former = before[columns.indexOf(column)];
      for (const index of [columns.indexOf("latitude"), columns.indexOf("longitude")]) {
        if (former && index >= 0) cells[index] = text === former ? (before[index] ?? "") : "";
      }
      redraw();
    }
    cells[columns.indexOf(column)] = text;
    this.onChange();
  }

  private add(table: Table): void {
    const number = (table.rows.at(-1)?.number ?? 1) + 1;
    const id = newId(table.kind.slice(0, 1));
    table.rows.push({ number, cells: table.columns.map((column) => (column === "id" ? id : "")) });
    this.onChange();
    this.show(table, "");
    this.page = Infinity;
    this.focus(`[data-row="${number}"] input:not([readonly])`);
  }

  private show(table: Table | undefined, words: string): void {
    const matches = matcher(table && isOfPeople(table) ? words : "");
    this.hidden = new Set(table?.rows.filter(({ cells }) => !matches(...cells)).map(({ number }) => number));
    this.table = table;
    this.words = words;
    this.page = 0;
    redraw();
  }

  private focus(selector: string): void {
    redraw();
    requestAnimationFrame(() => document.querySelector<HTMLElement>(selector)?.focus());
  }
}

function isOfPeople({ kind }: Table): boolean {
  return kind === "visits" || kind === "caregivers";
}

function suggestions({ columns, rows }: Table, column: string): TemplateResult {
  const values = new Set(rows.map(({ cells }) => cells[columns.indexOf(column)]).filter(Boolean));
  return html`<datalist id=${`values-of-${column}`}>
    ${[...values].sort().map((value) => html`<option value=${value}></option>`)}
  </datalist>`;
}
