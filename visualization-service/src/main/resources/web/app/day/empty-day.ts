import { html, nothing, type TemplateResult } from "lit";
import { longDate } from "../core/format";
import { link } from "../shell/address";
import { t } from "../words/words";
import type { DayState } from "./day-state";

/** The ways to start a day that has no list. */
export function emptyDay(state: DayState, openImporter: () => void): TemplateResult {
  const { otherDays, task } = state;
  const usual = otherDays.find(({ date }) => date < state.date) ?? otherDays[0];
  const copy = (event: SubmitEvent) => {
    event.preventDefault();
    state.start(undefined, new FormData(event.target as HTMLFormElement).get("from") as string);
  };
  return html`<div class="empty">
    <h2>${t("empty")}</h2>
    ${task.alert()}
    ${otherDays.length ? nothing : html`<p class="notice">${t("start.new")} <a href=${link({ screen: "start", centre: state.centre.id })}>${t("tab.start")}</a></p>`}
    <div class="cards">
      <div>
        <p>${t("empty.fill.note")}</p>
        <button class="primary" ?disabled=${task.busy} @click=${() => state.start()}>${t("empty.fill")}</button>
      </div>
      <div>
        <p>${t("empty.import.note")}</p>
        <button @click=${openImporter}>${t("import")}</button>
      </div>
      ${
        usual
          ? html`<form @submit=${copy}>
              <label>
                ${t("empty.copy.note")}
                <select name="from">
                  ${otherDays.map(({ date }) => html`<option value=${date} ?selected=${date === usual.date}>${longDate(date)}</option>`)}
                </select>
              </label>
              <button ?disabled=${task.busy}>${t("empty.copy")}</button>
            </form>`
          : nothing
      }
    </div>
  </div>`;
}
