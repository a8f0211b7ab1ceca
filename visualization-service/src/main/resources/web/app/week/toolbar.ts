import { html, nothing, type TemplateResult } from "lit";
import { datePicker } from "../core/date-picker";
import { valueOf } from "../core/dialog";
import { type Preset, PRESETS } from "../core/types";
import { go } from "../shell/address";
import { t } from "../words/words";
import type { WeekState } from "./week-state";

/** With none, the server chooses by the size of the week. */
const EFFORTS = { usual: undefined, long: 180, longest: 600 } as const;

let effort: keyof typeof EFFORTS = "usual";
/** Until one is chosen, the week is planned by its centre's. */
let preset: Preset | undefined;

type Step = "fill" | "plan" | "publish";

/** The week's dates, and its three steps from left to right. The one to take next stands out. */
export function toolbar(state: WeekState, publish: () => void): TemplateResult {
  const { span, roster } = state;
  return html`<div class="toolbar">
    ${datePicker(span.date, (date) => go({ date }), "week")}
    <div class="heading">
      <h1>${span.title}</h1>
      ${roster?.calls.length ? html`<small>${t("visits", { count: roster.calls.length })} · ${t("caregivers", { count: roster.week.caregivers.length })}</small>` : nothing}
    </div>
    ${roster ? steps(state, publish) : nothing}
  </div>`;
}

function nextStep({ ahead, drafts }: WeekState): Step | undefined {
  if (ahead.some(({ revision, differences }) => !revision || differences)) return "fill";
  if (ahead.some(({ begun, visits, plan, stale }) => !begun && (plan ? stale : visits.length))) return "plan";
  return drafts.length ? "publish" : undefined;
}

function steps(state: WeekState, publish: () => void): TemplateResult {
  const { ahead, drafts } = state;
  const waiting = state.task.busy || state.running !== undefined || ahead.some(({ pending }) => pending);
  const next = waiting ? undefined : nextStep(state);
  const step = (name: Step, label: string, possible: boolean, act: () => void) =>
    html`<button class=${next === name ? "primary" : ""} ?disabled=${waiting || !possible} @click=${act}>
      ${label}
    </button>`;
  const open = ahead.filter(({ begun, visits }) => !begun && visits.length);
  const planned = open.length > 0 && open.every(({ plan }) => plan);
  const published =
    !drafts.length &&
    ahead.some(({ plan }) => plan) &&
    ahead.every(({ plan, revision, visits }) => plan ?? (revision && !visits.length));
  const aim = preset ?? state.span.centre.preset ?? "everyday";
  return html`${step("fill", t(ahead.every(({ revision }) => revision) ? "week.fill.again" : "week.fill"), true, () => state.fill())}
    <div class="joined">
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
        @change=${(event: Event) => (effort = valueOf(event) as typeof effort)}
      >
        ${(["usual", "long", "longest"] as const).map((each) => html`<option value=${each} ?selected=${each === effort}>${t(`week.effort.${each}`)}</option>`)}
      </select>
      ${step("plan", t(planned ? "plan.again" : "week.plan"), open.length > 0, () => state.plan({ preset, seconds: EFFORTS[effort] }))}
    </div>
    ${published ? html`<span class="badge good large" role="status">✓ ${t("published")}</span>` : step("publish", t("week.publish"), drafts.length > 0, publish)}`;
}
