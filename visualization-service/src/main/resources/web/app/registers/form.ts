import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { Fault } from "../core/api";
import { valueOf } from "../core/dialog";
import { redraw } from "../core/redraw";
import { t } from "../words/words";
import { type Catalogues, choicesOf, textsOf } from "./choices";
import type { Field, Values } from "./registers";

/** Draws fields over the values that they change, each with the server's faults about it. */
export class Form {
  private readonly shown = new Set<Fault>();

  constructor(
    private readonly catalogues: Catalogues,
    private readonly faults: Fault[],
  ) {}

  fields(fields: Field[], values: Values, prefix = ""): TemplateResult[] {
    return fields.map((field) => this.field(field, values, prefix + field.key));
  }

  faultsAt(path: string): TemplateResult[] {
    const own = this.faults.filter(({ field }) => field === path || field.replace(/\[\d+]$/, "") === path);
    own.forEach((fault) => this.shown.add(fault));
    return own.map(({ message }) => html`<small class="fault">${message}</small>`);
  }

  /** Whether there are faults, and the fields drawn so far have had a place for each. */
  showsEveryFault(): boolean {
    return this.faults.length > 0 && this.shown.size === this.faults.length;
  }

  private field(field: Field, values: Values, path: string): TemplateResult {
    const set = (value: Values[string]) => {
      values[field.key] = value;
      redraw();
    };
    switch (field.kind) {
      case "list":
        return this.list(field, (values[field.key] ?? []) as Values[], path, set);
      case "group": {
        const group = (values[field.key] ??= {}) as Values;
        return html`<fieldset class="fields">
          <legend>${t(field.label)}</legend>
          ${this.fields(field.fields, group, `${path}.`)}${this.faultsAt(path)}
        </fieldset>`;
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
        ${this.fields(field.fields, values, `${path}[${index}].`)}
        <button type="button" class="link" @click=${() => set(items.toSpliced(index, 1))}>${t("remove")}</button>
      </div>`;
    // Drawn now, and not when the template is, so that their faults count as shown.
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
  const isBlank = (value: unknown) =>
    typeof value === "object" &&
    value !== null &&
    !Array.isArray(value) &&
    Object.values(value).every((part) => part === undefined);
  return JSON.parse(JSON.stringify(values, (key, value: unknown) => (key && isBlank(value) ? undefined : value)));
}
