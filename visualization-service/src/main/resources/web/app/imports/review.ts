import { html, nothing, type TemplateResult } from "lit";
import { valueOf } from "../core/dialog";
import { nameOf } from "../core/format";
import type { Entry, Schema } from "../core/types";
import type { Remark } from "../list/draft";
import { placeOf, wordsOf } from "../list/remarks";
import type { Catalogues } from "../registers/choices";
import { t } from "../words/words";
import { type Change, changeLists } from "./changes";
import { options } from "./matching";
import type { Choices } from "./upload";

export type Preview = Omit<Schema<"RegistersPreview">, "changes"> & { changes: Change[] };

const MOST_FAULTS = 50;
const MOST_NOTICES = 200;

/** What an import would do, and the few things that only the planner can settle. */
export class Review {
  constructor(
    private readonly preview: Preview,
    private readonly stored: Catalogues,
    private readonly choices: Choices,
    private readonly onChange: () => void,
  ) {}

  render(): TemplateResult {
    const { faults, notices, changes, unchanged, doubtful } = this.preview;
    const catalogues = Object.fromEntries(
      Object.entries(this.stored).map(([name, entries]) => [name, this.withChanges(name, entries)]),
    ) as Catalogues;
    return html`${faults.length ? this.faults(faults) : nothing} ${this.mended()} ${this.unlisted()}

      <div>${changeLists(changes, catalogues)}</div>
      ${unchanged ? html`<p class="hint">${t("import.unchanged", { count: unchanged })}</p>` : nothing}
      ${this.services(catalogues.skills ?? [])} ${doubtful.length ? this.addresses() : nothing}
      ${
        notices.length
          ? html`<b>${t("import.notices")}</b>
              <ul class="remarks warn" tabindex="0">
                ${notices.slice(0, MOST_NOTICES).map((notice) => html`<li>${placeOf(notice)} ${wordsOf(notice)}</li>`)}
              </ul>`
          : nothing
      }`;
  }

  private withChanges(register: string, stored: Entry[]): Entry[] {
    const changed = this.preview.changes.filter((change) => change.register === register).map(({ after }) => after);
    return [...new Map([...stored, ...changed].map((entry) => [entry.id, entry])).values()];
  }

  private faults(faults: Remark[]): TemplateResult {
    const line = (fault: Remark) => {
      const { sheet, row, column } = fault;
      const mend = (cell: { column?: string; text?: string }) => {
        if (row) this.choices.cells.push({ sheet, row, ...cell });
        this.onChange();
      };
      const typed = (event: SubmitEvent) => {
        event.preventDefault();
        const form = event.target as HTMLFormElement;
        mend({ column, text: new FormData(form).get("text") as string });
        form.reset();
      };
      return html`<form class="row" @submit=${typed}>
        <span class="cause"><b>${placeOf(fault)}</b> ${wordsOf(fault)}</span>
        ${row && column ? html`<input name="text" aria-label=${placeOf(fault)} placeholder=${t("import.mend.hint")} /><button>${t("import.mend")}</button>` : nothing}
        ${row ? html`<button type="button" @click=${() => mend({})}>${t("import.leaveOut")}</button>` : nothing}
      </form>`;
    };
    return html`<div class="to-settle bad" role="alert">${faults.slice(0, MOST_FAULTS).map(line)}</div>`;
  }

  private mended(): TemplateResult | typeof nothing {
    const count = this.choices.cells.length;
    const undo = () => {
      this.choices.cells.pop();
      this.onChange();
    };
    return count
      ? html`<p class="notice">${t("import.mended", { count })}<button @click=${undo}>${t("import.undo")}</button></p>`
      : nothing;
  }

  private unlisted(): TemplateResult | typeof nothing {
    const { unlisted: count, retiring } = this.preview;
    const toggle = () => {
      this.choices.retire = !retiring;
      this.onChange();
    };
    return count
      ? html`<label class="check"
          ><input type="checkbox" .checked=${retiring} @change=${toggle} />${t("import.retire", { count })}</label
        >`
      : nothing;
  }

  /** A new service that needs no skill could go to anyone, so each is put to the planner. */
  private services(skills: Entry[]): TemplateResult | typeof nothing {
    const added = this.preview.changes.filter(
      ({ register, outcome }) => register === "services" && outcome === "added",
    );
    const line = ({ after }: Change) => {
      const needed = after.skills as string[];
      const choose = (event: Event) => {
        this.choices.needs[after.id] = valueOf(event).split(" ").filter(Boolean);
        this.onChange();
      };
      const offered = skills
        .filter(({ retired }) => !retired)
        .map((skill): [string, string] => [skill.id, nameOf(skill)]);
      const names = offered.filter(([id]) => needed.includes(id)).map(([, name]) => name);
      if (needed.length > 1) offered.push([needed.join(" "), names.join(", ")]);
      return html`<label class=${needed.length ? "" : "warn"}>
        ${nameOf(after)}
        <select aria-label=${nameOf(after)} @change=${choose}>
          ${options([["", t("import.anyone")], ...offered], needed.join(" "))}
        </select>
      </label>`;
    };
    return added.length
      ? html`<fieldset>
          <legend>${t("import.services")}</legend>
          <div class="needs">${added.slice(0, MOST_FAULTS).map(line)}</div>
        </fieldset>`
      : nothing;
  }

  private addresses(): TemplateResult {
    const { places } = this.choices;
    const line = ({ address, patients, candidates }: Schema<"DoubtfulAddress">) => {
      const choose = (event: Event) => {
        const chosen = candidates[Number.parseInt(valueOf(event))];
        if (chosen) places[address] = chosen.location;
        else Reflect.deleteProperty(places, address);
        this.onChange();
      };
      const chosen = candidates.findIndex(
        ({ location }) => JSON.stringify(location) === JSON.stringify(places[address]),
      );
      return html`<div class="row">
        <span class="cause"><b>${patients.join(", ")}</b> ${address}</span>
        ${
          candidates.length
            ? html`<select aria-label=${address} @change=${choose}>
                ${options([["-1", t("import.later")], ...candidates.map(({ label }, at): [string, string] => [String(at), label])], String(chosen))}
              </select>`
            : t("import.notFound")
        }
      </div>`;
    };
    return html`<fieldset>
      <legend>${t("import.doubtful", { count: this.preview.doubtful.length })}</legend>
      <div class="to-settle warn">${this.preview.doubtful.slice(0, MOST_NOTICES).map(line)}</div>
    </fieldset>`;
  }
}
