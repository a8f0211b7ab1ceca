import { html, type TemplateResult } from "lit";

/** A number as people write one, among such words as whose it is. */
const PHONE_NUMBER = /(\+?(?:\d|\(\d+\))(?:(?:[ .-]| ?[/–] ?| - )?(?:\d|\(\d+\))){4,})/;
const MOST_DIGITS = 15;

/** The text as it is written, with each number in it a link that dials. */
export function phoneLinks(text: string | undefined): (TemplateResult | string)[] {
  return text ? text.split(PHONE_NUMBER).map((part, index) => (index % 2 ? dial(part) : part)) : [];
}

function dial(written: string): TemplateResult | string {
  // The bracketed 0 of "+49 (0) 6221" is for calls from within the country.
  const number = written.replace(/^(\+\d+) ?\(0\)/, "$1").replace(/[^\d+]/g, "");
  return number.replace("+", "").length > MOST_DIGITS ? written : html`<a href="tel:${number}">${written}</a>`;
}
