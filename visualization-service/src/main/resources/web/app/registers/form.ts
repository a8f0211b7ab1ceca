import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import type { Fault } from "../core/api";
import { valueOf } from "../core/dialog";
import { redraw } from "../core/redraw";
import { t } from "../words/words";
import { type Catalogues, choicesOf, describe, inForce, textsOf } from "./choices";
import { type Field, type Values, WEEKDAYS } from "./fields";

const SERVICE: Field = { key: "service", label: "field.service", kind: "one", from: "services" };

/** Draws fields over the values that they change, each with the server's faults about it. */
export class Form {
  private readonly shown = new Set<Fault>();

  constructor(
    private readonly catalogues: Catalogues,
    private readonly faults: Fault[],
  ) {}

  fields(fields: Field[], values: Values, prefix = "", siblings: Values[] = []): TemplateResult {
    const shown = inForce(fields, values);
    // Drawn now, and not when the template is, so that their faults count as shown.
    const drawn = shown.map((field) => this.field(field, values, prefix, siblings));
    // What was typed into one field must not pass to another that takes its place.
    return html`${repeat(
      shown,
      (field) => field.key + field.label,
      (_, index) => drawn[index],
    )}`;
  }

  faultsAt(path: string): TemplateResult[] {
    const own = this.faults.filter(({ field }) => path && [field, field.replace(/\[\d+]$/, "")].includes(path));
    own.forEach((fault) => this.shown.add(fault));
    return own.map(({ message }) => html`<small class="fault">${message}</small>`);
  }

  /** Whether there are faults, and the fields drawn so far have had a place for each. */
  showsEveryFault(): boolean {
    return this.faults.length > 0 && this.shown.size === this.faults.length;
  }

  private field(field: Field, values: Values, prefix: string, siblings: Values[]): TemplateResult {
    const path = prefix + field.key;
    const set = (value: Values[string]) => {
      values[field.key] = value;
      redraw();
    };
    switch (field.kind) {
      case "list":
        return this.list(field, (values[field.key] ?? []) as Values[], path, set);
      case "group": {
        const group = (values[field.key] ??= { ...field.fresh }) as Values;
        return html`<fieldset class="fields">
          <legend>${t(field.label)}</legend>
          ${this.fields(field.fields, group, `${path}.`, siblings)}${this.faultsAt(path)}
        </fieldset>`;
      }
      case "fold":
        return this.fold(field, values, prefix, siblings);
      case "choice":
        return this.choice(field, values, path, siblings);
      case "patterns":
        return this.patterns(field, values, prefix);
      case "check": {
        const ticked = (values[field.key] ?? field.unlessSaid) === true;
        return html`<label class="check"
          ><input
            type="checkbox"
            .checked=${ticked}
            @change=${() => set(!ticked)}
          />${t(field.label)}${this.faultsAt(path)}</label
        >`;
      }
      case "weekdays":
      case "many":
        return this.checks(field, textsOf(values[field.key]), path, set);
      default:
        return html`<label class=${field.key}
          >${t(field.label)}${this.control(field, textsOf(values[field.key]), path, set)}${this.faultsAt(path)}</label
        >`;
    }
  }

  /** Closed, it still tells which of its fields are set. */
  private fold(field: Field & { kind: "fold" }, values: Values, prefix: string, siblings: Values[]): TemplateResult {
    const before = this.shown.size;
    const content = this.fields(field.fields, values, prefix, siblings);
    const set = inForce(field.fields, values)
      .filter((part) => !isBlank(values[part.key]) && values[part.key] !== (part.kind === "check" && part.unlessSaid))
      .map((part) => [t(part.label), part.kind === "list" ? "" : describe(part, values[part.key], this.catalogues)])
      .map((words) => html` <span class="badge">${words.filter(Boolean).join(": ")}</span>`);
    const unfold = (event: Event) => ((event.currentTarget as HTMLDetailsElement).open = true);
    return html`<details ?open=${this.shown.size > before} @invalid=${{ handleEvent: unfold, capture: true }}>
      <summary>${t(field.label)}${set}</summary>
      <div class="fields">${content}</div>
    </details>`;
  }

  private choice(field: Field & { kind: "choice" }, values: Values, path: string, items: Values[]): TemplateResult {
    const { choice } = field;
    const siblings = { items, serviceOf: (item: Values) => describe(SERVICE, item.service, this.catalogues) };
    const chosen = choice.read(values, siblings);
    const faults = this.faultsAt(path);
    const change = (event: Event) => {
      choice.write(values, valueOf(event), siblings);
      redraw();
    };
    return html`<label class=${field.key}
      >${t(field.label)}<select aria-invalid=${faults.length > 0} @change=${change}>
        ${choice.options(values, siblings).map(([value, label]) => html`<option value=${value} .selected=${live(value === chosen)}>${label}</option>`)}</select
      >${faults}</label
    >`;
  }

  /** Sets of weekdays, of which one is chosen. The visit's own days are then all that any of them holds. */
  private patterns(field: Field, values: Values, prefix: string): TemplateResult {
    const patterns = values[field.key] as string[][];
    const set = (changed: string[][]) => {
      values[field.key] = changed;
      values.days = WEEKDAYS.filter((day) => changed.flat().includes(day));
      redraw();
    };
    const rows = patterns.map(
      (days, index) =>
        html`<div class="row">
          ${this.checks({ ...field, label: index ? "field.orOn" : "field.eitherOn" }, days, "", (chosen) => set(patterns.with(index, chosen)))}
          ${patterns.length > 1 ? html`<button type="button" class="link" @click=${() => set(patterns.toSpliced(index, 1))}>${t("remove")}</button>` : nothing}
        </div>`,
    );
    return html`<fieldset class="patterns" aria-label=${t(field.label)}>
      ${rows} ${this.faultsAt(prefix + field.key)} ${this.faultsAt(`${prefix}days`)}
      <button type="button" class="link" @click=${() => set([...patterns, []])}>${t("add.pattern")}</button>
    </fieldset>`;
  }

  private control(field: Field, chosen: string[], path: string, set: (value: Values[string]) => void): TemplateResult {
    const change = (event: Event) => {
      const text = valueOf(event);
      if (field.kind === "words")
        set(
          text
            .split(/\s*,\s*/)
            .map((word) => word.trim())
            .filter(Boolean),
        );
      else set(text === "" ? undefined : field.kind === "number" ? Number(text) : text);
    };
    const invalid = this.faultsAt(path).length > 0;
    if (["one", "mode", "zone", "gender", "priority"].includes(field.kind)) {
      return html`<select ?required=${field.required} aria-invalid=${invalid} @change=${change}>
        <option value=""></option>
        ${choicesOf(field, this.catalogues, chosen).map(([value, label]) => html`<option value=${value} ?selected=${chosen.includes(value)}>${label}</option>`)}
      </select>`;
    }
    if (field.kind === "lines")
      return html`<textarea
        rows="2"
        aria-invalid=${invalid}
        .defaultValue=${chosen.join()}
        @input=${change}
      ></textarea>`;
    const step = field.kind === "number" ? "any" : nothing;
    return html`<input
      type=${field.kind === "words" ? "text" : field.kind}
      step=${step}
      ?required=${field.required}
      autocomplete="off"
      aria-invalid=${invalid}
      value=${chosen.join(", ")}
      @input=${change}
    />`;
  }

  private checks(field: Field, chosen: string[], path: string, set: (value: string[]) => void): TemplateResult {
    const choices = choicesOf(field, this.catalogues, chosen);
    const toggle = (value: string) =>
      set(chosen.includes(value) ? chosen.filter((other) => other !== value) : [...chosen, value]);
    return html`<fieldset class="checks">
      <legend>${t(field.label)}</legend>
      ${choices.map(([value, label]) => html`<label><input type="checkbox" .checked=${chosen.includes(value)} @change=${() => toggle(value)} />${label}</label>`)}
      ${choices.length ? nothing : html`<span class="hint">${t(field.key === "skills" ? "register.noSkills" : "register.noCaregivers")}</span>`}
      ${this.faultsAt(path)}
    </fieldset>`;
  }

  private list(
    field: Field & { kind: "list" },
    items: Values[],
    path: string,
    set: (value: Values[]) => void,
  ): TemplateResult {
    const item = (values: Values, index: number) =>
      html`<div class="fields item">
        ${this.fields(field.fields, values, `${path}[${index}].`, items.toSpliced(index, 1))}
        <button type="button" class="link" @click=${() => set(items.toSpliced(index, 1))}>${t("remove")}</button>
      </div>`;
    const drawn = items.map(item);
    return html`<fieldset class="list">
      <legend>${t(field.label)}</legend>
      ${repeat(
        items,
        (values) => values,
        (_, index) => drawn[index],
      )}
      ${this.faultsAt(path)}
      <button type="button" @click=${() => set([...items, structuredClone(field.fresh)])}>${t(field.add)}</button>
    </fieldset>`;
  }
}

/** The values as JSON, less any group that was left blank. */
export function filledIn(values: Values): unknown {
  const isLeftOut = (key: string, value: unknown) => /\D/.test(key) && !Array.isArray(value) && isBlank(value);
  return JSON.parse(JSON.stringify(values, (key, value: unknown) => (isLeftOut(key, value) ? undefined : value)));
}

/** A tick alone does not fill a group in: a break that has no times is no break. */
function isBlank(value: unknown): boolean {
  if (Array.isArray(value)) return !value.length;
  if (typeof value !== "object" || value === null) return value === undefined;
  return Object.values(value).every((part) => part === undefined || typeof part === "boolean");
}
