import { html, type TemplateResult } from "lit";
import { t } from "../words/words";
import { link } from "./address";

export function noCentre(admin: boolean): TemplateResult {
  return html`<div class="empty">
    <h1>${t("noCentre")}</h1>
    ${admin ? html`<a class="button primary" href=${link({ screen: "centres" })}>${t("noCentre.add")}</a>` : html`<p>${t("noCentre.ask")}</p>`}
  </div>`;
}
