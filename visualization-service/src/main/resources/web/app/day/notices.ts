import { html, nothing, type TemplateResult } from "lit";
import { timeAt } from "../core/format";
import { isRunning, type Plan } from "../core/types";
import { inOwnWords } from "../words/faults";
import { t } from "../words/words";
import type { DayState } from "./day-state";

interface Actions {
  /** Whether there are changes by hand, which showing another plan must save first. */
  unsaved: boolean;
  showPublished: () => void;
  review: () => void;
  plan: () => void;
}

/** Where the plan on show stands beside the registers, the list and the published plan. */
export function notices(state: DayState, plan: Plan | undefined, actions: Actions): TemplateResult {
  const { differences } = state.feed;
  return html`${plan ? search(plan) : nothing} ${published(state, plan, actions)}
  ${differences.length ? notice("warn registers", t("differences.notice", { count: differences.length }), t("differences.review"), actions.review) : nothing}
  ${behind(state, plan, actions)}`;
}

function notice(tone: string, words: string, label: string, act: (() => void) | undefined): TemplateResult {
  return html`<div class=${`notice stacked ${tone}`} role="status">
    ${words}${act ? html`<button class="link" @click=${act}>${label}</button>` : nothing}
  </div>`;
}

function search(plan: Plan): TemplateResult | typeof nothing {
  if (isRunning(plan)) {
    return html`<div class="notice progress" role="status">
      ${t(`status.${plan.status}`)}${plan.totals ? ` ${t("status.best")}` : ""}
      <progress aria-label=${t("progress")} value=${plan.progress || nothing}></progress>
    </div>`;
  }
  if (plan.status === "failed")
    return html`<p class="notice bad" role="alert">${t("status.failed")}: ${inOwnWords(plan.failure ?? "")}</p>`;
  return plan.status === "cancelled" ? html`<p class="notice" role="status">${t("status.cancelled")}</p>` : nothing;
}

function published(state: DayState, plan: Plan | undefined, actions: Actions): TemplateResult | typeof nothing {
  const current = state.feed.progress?.published;
  if (!current?.publishedAt || current.id === plan?.id || isRunning(plan)) return nothing;
  const blanks = {
    by: current.publishedBy ?? t("news.someone"),
    time: timeAt(Date.parse(current.publishedAt), state.centre.timeZone),
  };
  const overtaken = plan && Date.parse(current.publishedAt) > Date.parse(plan.requestedAt);
  return notice(
    overtaken ? "warn overtaken" : "",
    t(overtaken ? "news.overtaken" : plan ? "news.draft" : "news.published", blanks),
    t(actions.unsaved ? "news.saveAndShow" : "news.show"),
    actions.showPublished,
  );
}

function behind(state: DayState, plan: Plan | undefined, actions: Actions): TemplateResult | typeof nothing {
  if (!plan)
    return html`<p class="notice" role="status">
      ${t(state.plans.length && state.plans.every((each) => state.isOutdated(each)) ? "news.list" : "plan.hint")}
    </p>`;
  if (plan.status !== "done") return nothing;
  const absent = state.grounds?.absent.some(({ caregiver }) => !plan.absent?.includes(caregiver));
  if (!absent && !state.isOutdated(plan)) return nothing;
  return notice(
    "warn behind",
    t(state.isOutdated(plan) ? "outdated.note" : "news.absent"),
    t("news.plan"),
    actions.unsaved ? undefined : actions.plan,
  );
}
