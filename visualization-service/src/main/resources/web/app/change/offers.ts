import { html, type TemplateResult } from "lit";
import { clock, difference } from "../core/format";
import type { Offer } from "../core/types";
import type { Scene } from "../day/scene";
import { t } from "../words/words";

export function offerInWords(scene: Scene, { caregiver, partner, start, costSeconds, retimed }: Offer): TemplateResult {
  const names = [caregiver, ...(partner ? [partner.caregiver] : [])].map((id) => scene.caregiverName(id));
  return html`<b>${clock(start)} · ${names.join(" + ")}</b>
    <span
      >${t("edit.cost", { time: difference(costSeconds) })} ·
      ${t(retimed ? "offers.retimed" : "offers.alone", { count: retimed })}</span
    >`;
}
