import { html, nothing, type TemplateResult } from "lit";
import { api } from "../core/api";
import { datePicker } from "../core/date-picker";
import { valueOf } from "../core/dialog";
import { longDate } from "../core/format";
import { icon } from "../core/icons";
import { presetChoices } from "../core/preset-choices";
import { redraw } from "../core/redraw";
import type { Plan, Preset } from "../core/types";
import { go, link } from "../shell/address";
import { language, t } from "../words/words";
import type { DayState } from "./day-state";

const EFFORTS = {
  enough: {},
  quick: { seconds: 5 },
  thorough: { seconds: 30 },
  longest: { seconds: 120 },
} as const;
type Effort = keyof typeof EFFORTS;
const MATRIX_KEPT_MILLIS = 2 * 86_400_000;

let effort: Effort = "enough";
/** Until one is chosen, each day is planned as it was last, or else by its own. */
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
  return html`<div class="toolbar of-day">
    ${open ? datePicker(state.date, (date) => go({ date })) : nothing}
    <div class="heading">
      <h1>${longDate(state.date)}</h1>
      ${day ? html`<small>${t("visits", { count: day.visits.length })} · ${t("caregivers", { count: day.caregivers.length })}</small>` : nothing}
    </div>
    ${
      day && open
        ? html`<button class="edits" @click=${open.editor}>${icon("list")} ${t("editList")}</button>
            <div class="joined files">
              <button title=${t("import")} @click=${open.importer}>${icon("upload")}<span>${t("import")}</span></button>
              <button class="opener" title=${t("download")} popovertarget="downloads">
                ${icon("download")}<span>${t("download")}</span>
              </button>
              ${done ? printing(done) : nothing}
            </div>
            ${downloads(state, done)} ${planning(state, done)} ${done ? publishing(state, done, open) : nothing}`
        : nothing
    }
  </div>`;
}

/** Searches from the day's grounds, for as long and for what the toolbar says. */
export function search(state: DayState): void {
  state.plan({ ...EFFORTS[effort], preset: aimOf(state), ...state.grounds?.basis() });
}

/** Undefined where the day's own will do. */
function aimOf(state: DayState): Preset | undefined {
  const shown = state.scene?.plan;
  return preset ?? (shown && !state.isOutdated(shown) ? shown.preset : undefined);
}

function planning(state: DayState, done: Plan | undefined): TemplateResult {
  const running = state.running;
  const act = (event: MouseEvent) => {
    // The second click of a double click would plan twice, or stop what the first began.
    if (event.detail > 1) return;
    if (running) state.stop(running);
    else search(state);
  };
  const aim = aimOf(state) ?? state.stored?.value.preset ?? "least-travel";
  const choose = (chosen: Preset) => {
    preset = chosen;
    redraw();
  };
  return html`<div class="joined">
      <button class="opens-menu aim" title=${t("preset")} popovertarget="aims">${t(`preset.${aim}`)}</button>
      <button class=${done || running ? "" : "primary"} @click=${act}>
        ${t(running ? "plan.stop" : done ? "plan.again" : "plan")}
      </button>
    </div>
    <div id="aims" class="menu" popover>
      ${presetChoices(t("preset"), aim, choose)}
      <b aria-hidden="true">${t("effort")}</b>
      <select aria-label=${t("effort")} @change=${(event: Event) => (effort = valueOf(event) as Effort)}>
        ${(Object.keys(EFFORTS) as Effort[]).map((each) => html`<option value=${each} ?selected=${each === effort}>${t(`effort.${each}`)}</option>`)}
      </select>
    </div>`;
}

function publishing(state: DayState, plan: Plan, { publish }: Openers): TemplateResult {
  return state.isPublished(plan)
    ? html`<span class="badge good large" role="status">✓ ${t("published")}</span>`
    : html`<button class="primary" @click=${() => publish(plan)}>${t("publish")}</button>`;
}

function printing(plan: Plan): TemplateResult {
  return html`<a class="button" title=${t("print")} href=${link({ screen: "print", plan: plan.id })}
    >${icon("print")}<span>${t("print")}</span></a
  >`;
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
  return html`<div
    id="downloads"
    class="menu"
    popover
    @click=${(event: Event) => (event.currentTarget as HTMLElement).hidePopover()}
  >
    ${
      plan
        ? html`${file(plan.id, "workbook")} ${file(plan.id, "csv")} ${file(plan.id, "calendar")}
            <a href=${api`/maps/plans/${plan.id}`} download=${`plan-${state.date}.geojson`}>${t("download.geojson")}</a>
            <hr />
            ${matrices(plan)}`
        : nothing
    }
    <a href=${`${state.address}/workbook`} download>${t("download.list")}</a>
  </div>`;
}
