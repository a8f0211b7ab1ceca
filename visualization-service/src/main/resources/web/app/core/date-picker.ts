import { html, type TemplateResult } from "lit";
import { t } from "../words/words";
import { valueOf } from "./dialog";
import { addDays } from "./format";
import { icon } from "./icons";

export function datePicker(date: string, choose: (date: string) => void): TemplateResult {
  const typed = (event: Event) => {
    // A year passes through 0002 and 0020 as it is typed.
    if (valueOf(event) >= "1970") choose(valueOf(event));
  };
  return html`<div class="date-picker">
    <button aria-label=${t("date.previous")} @click=${() => choose(addDays(date, -1))}>${icon("previous")}</button>
    <input type="date" aria-label=${t("date")} max="9998-12-31" .value=${date} @change=${typed} />
    <button aria-label=${t("date.next")} @click=${() => choose(addDays(date, 1))}>${icon("next")}</button>
  </div>`;
}
