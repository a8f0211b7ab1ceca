import { html, nothing, type TemplateResult } from "lit";
import { t } from "../words/words";
import type { RoundVisit } from "./types";

/** A number as people write one, among such words as whose it is. */
const PHONE_NUMBER = /(\+?(?:\d|\(\d+\))(?:(?:[ .-]| ?[/–] ?| - )?(?:\d|\(\d+\))){4,})/;
const MOST_DIGITS = 15;

/** What a caregiver must know at the door. */
export function care({ notes, access, phone }: RoundVisit, partners: string[]): TemplateResult | typeof nothing {
  const facts = [
    ["partner", partners.join(", ")],
    ["notes", notes],
    ["access", access],
    ["phone", phone?.split(PHONE_NUMBER).map((part, index) => (index % 2 ? dial(part) : part))],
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

function dial(written: string): TemplateResult | string {
  // The bracketed 0 of "+49 (0) 6221" is for calls from within the country.
  const number = written.replace(/^(\+\d+) ?\(0\)/, "$1").replace(/[^\d+]/g, "");
  return number.replace("+", "").length > MOST_DIGITS ? written : html`<a href="tel:${number}">${written}</a>`;
}
