import { html, nothing, type TemplateResult } from "lit";
import { phoneLinks } from "../core/phone-links";
import type { Visit } from "../core/types";
import { t } from "../words/words";

/** What a caregiver must know at the door. */
export function care({ notes, access, phone }: Visit, partners: string[]): TemplateResult | typeof nothing {
  const facts = [
    ["partner", partners.join(", ")],
    ["notes", notes],
    ["access", access],
    ["phone", phoneLinks(phone)],
  ] as const;
  const given = facts.filter(([, text]) => text?.length);
  if (!given.length) return nothing;
  return html`<dl>
    ${given.map(
      ([kind, text]) =>
        html`<div class=${kind}>
          <dt>${t(`round.${kind}`)}</dt>
          <dd>${text}</dd>
        </div>`,
    )}
  </dl>`;
}
