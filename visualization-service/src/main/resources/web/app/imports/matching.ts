import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { valueOf } from "../core/dialog";
import type { Schema } from "../core/types";
import { fieldName } from "../list/columns";
import { language, phraseFor, t } from "../words/words";
import type { Choices } from "./upload";

export type Matching = Schema<"Matching">;
type Sheet = Schema<"MatchedSheet">;
type Column = Schema<"MatchedColumn">;
type Word = Schema<"MatchedWord">;

const IGNORE = "ignore";
const CHOOSABLE_LISTS = ["visits", "caregivers", "patients", "staff", "services"];
const HOURS = /^(\d\d:\d\d)-(\d\d:\d\d)$/;

/** How many columns wait for the planner. */
export function undecided({ sheets }: Matching): number {
  return sheets.flatMap(({ columns }) => columns).filter(({ doubt }) => doubt).length;
}

/** Each sheet's columns beside our fields, and the centre's own words beside their hours. */
export class MatchingPanel {
  /** What is typed of a word's hours, until both ends are. */
  private readonly typed = new Map<string, string[]>();

  constructor(
    private readonly choices: Choices,
    private readonly onChange: () => void,
  ) {}

  render(matching: Matching): TemplateResult {
    return html`<p class="hint">${t("matching.note")}</p>
      ${matching.words.length ? this.words(matching.words) : nothing}
      <div class="matching">${matching.sheets.map((sheet) => this.sheet(sheet, matching))}</div>`;
  }

  /** What keeps the planner from going on, for a dialog's foot. */
  status(matching: Matching): TemplateResult | typeof nothing {
    const count = undecided(matching);
    const guesses = matching.sheets.flatMap((sheet) =>
      sheet.columns.filter(({ suggestion }) => suggestion).map((column) => ({ sheet, column })),
    );
    const accept = () => {
      guesses.forEach(({ sheet, column }) => this.set(sheet, column, column.suggestion ?? IGNORE));
      this.onChange();
    };
    const show = () => document.querySelector<HTMLElement>(".matching [aria-invalid=true]")?.focus();
    return count
      ? html`<button class="link" @click=${show}>${t("matching.undecided", { count })}</button>
          ${guesses.length ? html`<button @click=${accept}>${t("matching.accept", { count: guesses.length })}</button>` : nothing}`
      : nothing;
  }

  private sheet(sheet: Sheet, { fields }: Matching): TemplateResult {
    const lists = Object.keys(fields).filter((list) => CHOOSABLE_LISTS.includes(list) || list === sheet.list);
    const choose = (event: Event) => {
      this.choices.sheets[sheet.key] = this.choices.sheets[sheet.name] = valueOf(event);
      this.onChange();
    };
    const offered = (fields[sheet.list ?? ""] ?? [])
      .map((key): [string, string] => [key, fieldName(key)])
      .sort(([, one], [, other]) => one.localeCompare(other, language));
    return html`<section>
      <label class="row">
        <b>${sheet.name}</b>
        <select aria-label=${t("matching.list", { sheet: sheet.name })} @change=${choose}>
          ${options([[IGNORE, t("matching.ignore")], ...lists.map((list): [string, string] => [list, phraseFor(`import.list.${list}`) ?? list])], sheet.list ?? IGNORE)}
        </select>
      </label>
      ${
        sheet.columns.length
          ? html`<table>
              <thead>
                <tr>
                  ${(["matching.column", "matching.samples", "matching.field"] as const).map((label) => html`<th scope="col">${t(label)}</th>`)}
                </tr>
              </thead>
              <tbody>
                ${sheet.columns.map((column) => this.column(sheet, column, offered))}
              </tbody>
            </table>`
          : nothing
      }
    </section>`;
  }

  private column(sheet: Sheet, column: Column, offered: [string, string][]): TemplateResult {
    const { heading, samples, field, doubt, suggestion } = column;
    const choose = (event: Event) => {
      this.set(sheet, column, valueOf(event));
      this.onChange();
    };
    const why = suggestion
      ? t("matching.perhaps", { field: fieldName(suggestion) })
      : t(field ? "matching.unfit" : "matching.doubt");
    return html`<tr class=${doubt ? "warn" : field ? "" : "left-out"}>
      <th scope="row">${heading}</th>
      <td>${samples.join(" · ")}</td>
      <td>
        <select aria-label=${`${sheet.name}: ${heading}`} aria-invalid=${doubt ? "true" : "false"} @change=${choose}>
          ${doubt ? html`<option value="" disabled .selected=${live(true)}>${t("matching.decide")}</option>` : nothing}
          ${options([[IGNORE, t("matching.ignore")], ...offered], doubt ? "" : (field ?? IGNORE))}
        </select>
        ${doubt ? html`<div>${why}</div>` : nothing}
      </td>
    </tr>`;
  }

  private set(sheet: Sheet, column: Column, field: string): void {
    this.choices.columns[`${sheet.list}:${column.heading}`] = field;
  }

  private words(words: Word[]): TemplateResult {
    return html`<fieldset>
      <legend>${t("matching.words")}</legend>
      <div class="time-words">${words.map((word) => this.word(word))}</div>
    </fieldset>`;
  }

  private word({ text, shift, hours }: Word): TemplateResult {
    const key = `${shift} ${text}`;
    const none = shift ? "off" : "any";
    const ends = this.typed.get(key) ?? HOURS.exec(hours ?? "")?.slice(1) ?? ["", ""];
    const mean = (meaning: string) => {
      this.choices[shift ? "shifts" : "times"][text] = meaning;
      this.onChange();
    };
    const type = (end: number) => (event: Event) => {
      const both = (this.typed.get(key) ?? ends).with(end, valueOf(event));
      this.typed.set(key, both);
      if (both.every(Boolean)) mean(both.join("-"));
    };
    const clear = () => {
      this.typed.delete(key);
      mean(none);
    };
    return html`<div class="row ${hours ? "" : "warn"}">
      <b>${text}</b>
      ${(["field.start", "field.end"] as const).map(
        (label, end) =>
          html`<input
            type="time"
            aria-label=${`${text}: ${t(label)}`}
            .value=${ends[end] ?? ""}
            @change=${type(end)}
          />`,
      )}
      <button type="button" aria-pressed=${hours === none} @click=${clear}>${t(`matching.${none}`)}</button>
    </div>`;
  }
}

export function options(pairs: [value: string, label: string][], chosen: string): TemplateResult[] {
  return pairs.map(
    ([value, label]) => html`<option value=${value} .selected=${live(value === chosen)}>${label}</option>`,
  );
}
