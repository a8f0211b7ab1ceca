import { html, nothing, type TemplateResult } from "lit";
import { withPartners } from "../change/cancelling";
import { clock, nameOf } from "../core/format";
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
  const tied = (id: string | undefined) => {
    const booking = id === undefined ? undefined : scene.bookingOf(id);
    const made = booking && `${clock(booking.stop.start)} ${scene.caregiverName(booking.caregiver)}`;
    return id && [nameOf(scene.visit(id)), scene.serviceOf(scene.visit(id)), made].filter(Boolean).join(" · ");
  };
  const rows = [
    ["field.service", scene.serviceOf(visit)],
    ["field.priority", t(`priority.${visit.priority ?? "normal"}`)],
    ["details.partner", partnersOf(scene, visit)],
    ["tie.after", tied(visit.after?.visit)],
    ["tie.sameCaregiverAs", tied(visit.sameCaregiverAs)],
    ["tie.otherCaregiverThan", tied(visit.otherCaregiverThan)],
    ["tie.bothOrNeither", tied(visit.bothOrNeither)],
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
