import { html, type TemplateResult } from "lit";
import { t } from "../words/words";
import { valueOf } from "./dialog";
import { addDays } from "./format";
import { icon } from "./icons";

export function datePicker(
  date: string,
  choose: (date: string) => void,
  step: "date" | "week" = "date",
): TemplateResult {
  const days = step === "week" ? 7 : 1;
  const typed = (event: Event) => {
    // A year passes through 0002 and 0020 as it is typed.
    if (valueOf(event) >= "1970") choose(valueOf(event));
  };
  return html`<div class="date-picker">
    <button aria-label=${t(`${step}.previous`)} @click=${() => choose(addDays(date, -days))}>
      ${icon("previous")}
    </button>
    <input type="date" aria-label=${t("date")} max="9998-12-31" .value=${date} @change=${typed} />
    <button aria-label=${t(`${step}.next`)} @click=${() => choose(addDays(date, days))}>${icon("next")}</button>
  </div>`;
}
