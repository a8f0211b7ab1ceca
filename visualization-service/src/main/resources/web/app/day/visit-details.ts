import { html, nothing, type TemplateResult } from "lit";
import { withPartners } from "../change/cancelling";
import { phoneLinks } from "../core/phone-links";
import type { Visit } from "../core/types";
import { t } from "../words/words";
import type { Scene } from "./scene";

export function criticalBadge(critical: boolean): TemplateResult | typeof nothing {
  return critical ? html`<span class="badge bad">${t("priority.critical")}</span>` : nothing;
}

/** Who else comes at the same moment. Empty for a visit by one. */
export function partnersOf(scene: Scene, { id }: Visit): string {
  return [...withPartners(scene.day, id)]
    .filter((other) => other !== id)
    .map((other) => scene.bookingOf(other)?.caregiver)
    .map((caregiver) => (caregiver === undefined ? t("details.noPartner") : scene.caregiverName(caregiver)))
    .join(", ");
}

/** The care to give, and how to reach the patient. */
export function visitDetails(scene: Scene, visit: Visit): TemplateResult {
  const rows = [
    ["field.service", scene.serviceOf(visit)],
    ["field.priority", t(`priority.${visit.priority ?? "normal"}`)],
    ["details.partner", partnersOf(scene, visit)],
    ["details.notes", visit.notes],
    ["details.access", visit.access],
    ["details.phone", visit.phone && phoneLinks(visit.phone)],
  ] as const;
  return html`<dl class="care">
    ${rows.map(([label, value]) =>
      value
        ? html`<dt>${t(label)}</dt>
            <dd>${value}</dd>`
        : nothing,
    )}
  </dl>`;
}
