import { html, nothing, type TemplateResult } from "lit";
import { nameOf } from "../core/format";
import type { BrokenRule, Plan } from "../core/types";
import type { Scene } from "../day/scene";
import { t } from "../words/words";

/** The server's sentence is English, and names people by id. */
export function brokenRuleInWords(scene: Scene, { rule, caregiver, visit }: BrokenRule): string {
  return t(`rule.${rule}`, {
    name: caregiver === undefined ? "" : scene.caregiverName(caregiver),
    visit: visit === undefined ? t("stop.end") : nameOf(scene.visit(visit)),
  });
}

export function newlyBroken(before: Plan | undefined, after: Plan): BrokenRule[] {
  const known = new Set(before?.brokenRules?.map((rule) => JSON.stringify(rule)));
  return (after.brokenRules ?? []).filter((rule) => !known.has(JSON.stringify(rule)));
}

export function brokenRules(scene: Scene): TemplateResult | typeof nothing {
  const sentences = [...new Set(scene.plan?.brokenRules?.map((rule) => brokenRuleInWords(scene, rule)))];
  if (!sentences.length) return nothing;
  return html`<section class="notice bad broken" role="alert">
    <h2>${t("broken", { count: sentences.length })}</h2>
    <ul tabindex="0" aria-label=${t("broken", { count: sentences.length })}>
      ${sentences.map((sentence) => html`<li>${sentence}</li>`)}
    </ul>
  </section>`;
}
