import { html, type TemplateResult } from "lit";
import { clock, difference } from "../core/format";
import type { Offer } from "../core/types";
import type { Scene } from "../day/scene";
import { t } from "../words/words";

export function offerInWords(scene: Scene, { caregiver, start, costSeconds, retimed }: Offer): TemplateResult {
  return html`<b>${clock(start)} · ${scene.caregiverName(caregiver)}</b>
    <span
      >${t("edit.cost", { time: difference(costSeconds) })} ·
      ${t(retimed ? "offers.retimed" : "offers.alone", { count: retimed })}</span
    >`;
}
