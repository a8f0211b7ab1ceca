import { html, nothing, type TemplateResult } from "lit";
import { closeDialog, dialog } from "../core/dialog";
import { clock, longDate, nameOf } from "../core/format";
import { criticalBadge } from "../day/visit-details";
import { t } from "../words/words";
import type { Desk } from "./parts";
import type { Call } from "./roster";
import { dayName } from "./span";

/** One visit of the week: who comes or why nobody does, and the days that it can go to. */
export function callDialog(
  { span, roster }: Desk,
  call: Call,
  move: (to: string) => void,
  onClose: () => void,
): TemplateResult {
  const { caregiver, start, end, trouble, movesTo } = call;
  const moveTo = (to: string) => {
    move(to);
    closeDialog();
  };
  const content = html`<div class="body">
      <p>
        <b>${longDate(call.date)}${start && end ? `, ${clock(start)}–${clock(end)}` : ""}</b><br />
        ${[call.service, t("minutes", { minutes: call.minutes }), caregiver && roster.caregiverName(caregiver)].filter(Boolean).join(" · ")}
        ${criticalBadge(call.priority === "critical")}
      </p>
      ${trouble ? html`<p class="notice bad">${trouble}</p>` : nothing}
      ${movesTo?.length ? moveButtons(movesTo, moveTo) : html`<p class="hint">${t("week.unmovable")}</p>`}
    </div>
    <footer @click=${closeDialog}>
      <a
        class="button"
        href=${span.link({ of: "patients", who: roster.households.find(({ calls }) => calls.includes(call))?.id })}
        >${t("week.patients.week")}</a
      >
      ${caregiver ? html`<a class="button" href=${span.link({ of: "caregivers", who: caregiver })}>${t("week.caregivers.week")}</a>` : nothing}
      <a class="button" href=${span.linkToDay(call.date)}>${t("week.openDay")}</a>
    </footer>`;
  return dialog(nameOf(call), "narrow", onClose, content);
}

export function moveButtons(dates: string[], move: (to: string) => void): TemplateResult {
  return html`<div class="row" role="group" aria-label=${t("week.moveTo")}>
    ${t("week.moveTo")} ${dates.map((date) => html`<button @click=${() => move(date)}>${dayName(date)}</button>`)}
  </div>`;
}
