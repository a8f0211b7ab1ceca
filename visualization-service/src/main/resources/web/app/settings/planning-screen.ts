import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { api, call, get, put, type Tagged } from "../core/api";
import { valueOf } from "../core/dialog";
import { nameOf } from "../core/format";
import { presetChoices } from "../core/preset-choices";
import { redraw, type View } from "../core/redraw";
import { Task } from "../core/task";
import type { Centre, Page, Preset, Schema } from "../core/types";
import { Form } from "../registers/form";
import { t } from "../words/words";

type Weights = Schema<"Weights">;
type Weight = keyof Weights;

const GROUPS = ["staff", "patients", "changes"] as const;
const WEIGHTS: Record<Weight, [(typeof GROUPS)[number], unit: "travel" | "minutes" | "percent" | "strength"]> = {
  waitingMinute: ["staff", "travel"],
  overtimeMinute: ["staff", "travel"],
  unevenLoad: ["staff", "strength"],
  lateMinute: ["patients", "travel"],
  marginMinutes: ["patients", "minutes"],
  unfamiliarCaregiver: ["patients", "travel"],
  unmetWish: ["patients", "travel"],
  unusualCaregiver: ["patients", "travel"],
  minuteFromUsualStart: ["patients", "travel"],
  usualLeewayMinutes: ["patients", "minutes"],
  canWaitShare: ["patients", "percent"],
  handover: ["changes", "travel"],
  movedMinute: ["changes", "travel"],
  moveLeewayMinutes: ["changes", "minutes"],
};

/** What a centre's plans aim for: a preset, and the weights in which the centre departs from it. */
export class PlanningScreen implements View {
  private readonly task = new Task();
  private readonly address: string;
  private stored: Tagged<Centre> | undefined;
  private presets: Schema<"PresetWeights">[] = [];
  private preset: Preset = "least-travel";
  private own: Weights = {};
  private state: "stored" | "changed" | "saved" = "stored";

  constructor(private readonly centre: Centre) {
    this.address = api`/centres/${centre.id}`;
    this.task.run(async () => {
      const [stored, { items }] = await Promise.all([
        call<Centre>("GET", this.address),
        get<Page<Schema<"PresetWeights">>>(api`/presets`),
      ]);
      const { preset = this.preset, weights = {} } = stored.value;
      Object.assign(this, { stored, presets: items, preset, own: weights });
    });
  }

  hasUnsaved(): boolean {
    return this.state === "changed";
  }

  render(): TemplateResult {
    const { stored } = this;
    if (!stored) return this.task.placeholder();
    const form = new Form({}, this.task.problem?.faults ?? []);
    const group = (name: (typeof GROUPS)[number]) =>
      html`<fieldset>
        <legend>${t(`weights.${name}`)}</legend>
        ${(Object.keys(WEIGHTS) as Weight[]).map((weight) => (WEIGHTS[weight][0] === name ? this.row(weight, form) : nothing))}
      </fieldset>`;
    const groups = GROUPS.map(group);
    return html`<form @submit=${(event: Event) => this.save(stored, event)}>
      <div class="toolbar stays">
        <div class="heading">
          <h1>${t("weights.title", { centre: nameOf(this.centre) })}</h1>
          <small>${t("weights.note")}</small>
        </div>
        <span role="status"
          >${this.state === "saved" ? html`<span class="badge good large">✓ ${t("weights.saved")}</span>` : nothing}</span
        >
        <button class="primary" ?disabled=${this.task.busy}>${t("save")}</button>
      </div>
      <div class="sheet stack">
        ${form.showsEveryFault() ? html`<p class="notice bad" role="alert">${t("register.mend")}</p>` : this.task.alert()}
        <div class="weights">
          <div class="card">
            ${presetChoices(t("weights.start"), this.preset, (preset) => this.change(preset, this.own))}
          </div>
          <div class="card stack">
            <p class="hint">${t("weights.how")}</p>
            ${groups}
          </div>
        </div>
      </div>
    </form>`;
  }

  private row(weight: Weight, form: Form): TemplateResult {
    const unit = WEIGHTS[weight][1];
    const scale = unit === "percent" ? 100 : 1;
    const shown = (value = 0) => String(Number((value * scale).toPrecision(10)));
    const usual = this.presets.find(({ id }) => id === this.preset)?.weights[weight];
    const own = this.own[weight];
    const set = (value: number | undefined) =>
      this.change(this.preset, { ...this.own, [weight]: value === usual ? undefined : value });
    const faults = form.faultsAt(`weights.${weight}`);
    return html`<div class="weight">
      <label for=${weight}>${t(`weight.${weight}`)}</label>
      <input
        id=${weight}
        type="number"
        min="0"
        max=${unit === "percent" ? 100 : nothing}
        step="any"
        aria-describedby=${`${weight}-unit`}
        aria-invalid=${faults.length > 0}
        .value=${live(shown(own ?? usual))}
        @change=${(event: Event) => set(valueOf(event) ? Number(valueOf(event)) / scale : undefined)}
      />
      <small id=${`${weight}-unit`}>${t(`weights.unit.${unit}`)}</small>
      <span
        >${own === undefined ? nothing : html`<button type="button" class="link" @click=${() => set(undefined)}>${t("weights.reset", { value: shown(usual) })}</button>`}</span
      >
      ${faults}
    </div>`;
  }

  private change(preset: Preset, own: Weights): void {
    Object.assign(this, { preset, own, state: "changed" });
    redraw();
  }

  private save(stored: Tagged<Centre>, submit: Event): void {
    submit.preventDefault();
    this.task.run(async () => {
      stored.tag = await put(this.address, { ...stored.value, preset: this.preset, weights: this.own }, stored.tag);
      this.state = "saved";
    });
  }
}
