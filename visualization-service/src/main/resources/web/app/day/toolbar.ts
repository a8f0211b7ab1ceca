import { html, nothing, type TemplateResult } from "lit";
import { api } from "../core/api";
import { datePicker } from "../core/date-picker";
import { valueOf } from "../core/dialog";
import { longDate } from "../core/format";
import { type Plan, type Preset, PRESETS } from "../core/types";
import { go, link } from "../shell/address";
import { language, t } from "../words/words";
import type { DayState } from "./day-state";

const EFFORTS = { quick: 5, thorough: 30, longest: 120 } as const;
const MATRIX_KEPT_MILLIS = 2 * 86_400_000;

let seconds: number = EFFORTS.quick;
/** Until one is chosen, each day is planned by its own. */
let preset: Preset | undefined;

interface Openers {
  importer: () => void;
  editor: () => void;
  publish: (plan: Plan) => void;
}

/** The day's date, and what can be done next, from left to right. With no openers, changes by hand must be settled first. */
export function toolbar(state: DayState, open: Openers | undefined): TemplateResult {
  const day = state.stored?.value;
  const shown = state.scene?.plan;
  const done = shown?.status === "done" ? shown : undefined;
  return html`<div class="toolbar">
    ${open ? datePicker(state.date, (date) => go({ date })) : nothing}
    <div class="heading">
      <h1>${longDate(state.date)}</h1>
      ${day ? html`<small>${t("visits", { count: day.visits.length })} · ${t("caregivers", { count: day.caregivers.length })}</small>` : nothing}
    </div>
    ${
      day && open
        ? html`<button @click=${open.importer}>${t("import")}</button>
            <button @click=${open.editor}>${t("editList")}</button>
            ${downloads(state, done)} ${planning(state, done)}
            ${done ? html`<div class="row">${publishing(state, done, open)}${printing(done)}</div>` : nothing}`
        : nothing
    }
  </div>`;
}

/** Searches from the day's grounds, for as long and for what the toolbar says. */
export function search(state: DayState): void {
  state.plan({ seconds, preset, ...state.grounds?.basis() });
}

function planning(state: DayState, done: Plan | undefined): TemplateResult {
  const running = state.running;
  const act = (event: MouseEvent) => {
    // The second click of a double click would plan twice, or stop what the first began.
    if (event.detail > 1) return;
    if (running) state.stop(running);
    else search(state);
  };
  const aim = preset ?? state.stored?.value.preset ?? "least-travel";
  return html`<div class="joined">
    <select
      aria-label=${t("preset")}
      title=${t("preset")}
      @change=${(event: Event) => (preset = valueOf(event) as Preset)}
    >
      ${PRESETS.map((each) => html`<option value=${each} .selected=${each === aim}>${t(`preset.${each}`)}</option>`)}
    </select>
    <select
      aria-label=${t("effort")}
      title=${t("effort")}
      @change=${(event: Event) => (seconds = Number(valueOf(event)))}
    >
      ${(["quick", "thorough", "longest"] as const).map((effort) => html`<option value=${EFFORTS[effort]} ?selected=${EFFORTS[effort] === seconds}>${t(`effort.${effort}`)}</option>`)}
    </select>
    <button class=${done || running ? "" : "primary"} @click=${act}>
      ${t(running ? "plan.stop" : done ? "plan.again" : "plan")}
    </button>
  </div>`;
}

function publishing(state: DayState, plan: Plan, { publish }: Openers): TemplateResult {
  return state.isPublished(plan)
    ? html`<span class="badge good large" role="status">✓ ${t("published")}</span>`
    : html`<button class="primary" @click=${() => publish(plan)}>${t("publish")}</button>`;
}

function printing(plan: Plan): TemplateResult {
  return html`<a class="button" href=${link({ screen: "print", plan: plan.id })}>${t("print")}</a>`;
}

function matrices({ id, requestedAt }: Plan): TemplateResult[] {
  if (Date.now() - Date.parse(requestedAt) > MATRIX_KEPT_MILLIS) return [];
  return (["workbook", "text"] as const).map(
    (kind) => html`<a href=${api`/plans/${id}/matrix/${kind}`} download>${t(`download.matrix.${kind}`)}</a>`,
  );
}

function downloads(state: DayState, plan: Plan | undefined): TemplateResult {
  const file = (id: string, kind: "workbook" | "csv" | "calendar") =>
    html`<a href=${api`/plans/${id}/${kind}?language=${language}`} download>${t(`download.${kind}`)}</a>`;
  return html`<button class="opens-menu" popovertarget="downloads">${t("download")}</button>
    <div
      id="downloads"
      class="menu"
      popover
      @click=${(event: Event) => (event.currentTarget as HTMLElement).hidePopover()}
    >
      ${
        plan
          ? html`${file(plan.id, "workbook")} ${file(plan.id, "csv")} ${file(plan.id, "calendar")}
              <a href=${api`/maps/plans/${plan.id}`} download=${`plan-${state.date}.geojson`}
                >${t("download.geojson")}</a
              >
              <hr />
              ${matrices(plan)}`
          : nothing
      }
      <a href=${`${state.address}/workbook`} download>${t("download.list")}</a>
    </div>`;
}
