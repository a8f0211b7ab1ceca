import { html, type TemplateResult } from "lit";
import { t } from "../words/words";

export function noCentre(): TemplateResult {
  return html`<div class="empty">
    <h1>${t("noCentre")}</h1>
    <p>${t("noCentre.ask")}</p>
  </div>`;
}
