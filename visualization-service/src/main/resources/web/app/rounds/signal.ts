import { html, nothing, type TemplateResult } from "lit";
import type { Problem } from "../core/api";
import { duration, longDate } from "../core/format";
import { signIn } from "../shell/session";
import { t } from "../words/words";
import { MINUTE } from "./outcomes";
import type { Phone } from "./phone";
import { timeOf } from "./reporting";
import type { Unsent } from "./types";

/** How old the round is, how many reports wait, and why. */
export function signal(phone: Phone, readAt: number | undefined): TemplateResult {
  const { trouble, waiting } = phone;
  const age = Date.now() - (readAt ?? Date.now());
  const isOld = age >= 3 * MINUTE;
  const asOf = readAt && t(isOld ? "phone.old" : "phone.fresh", { time: timeOf(readAt), age: duration(age / 1000) });
  const [word, act] = trouble?.status === 401 ? (["signIn", signIn] as const) : (["retry", phone.exchange] as const);
  return html`<div class="signal ${trouble || isOld || waiting.length ? "warn" : ""}">
    <p>
      <b role="status"
        >${trouble && why(trouble)} ${waiting.length ? t("phone.waiting", { count: waiting.length }) : ""}</b
      >
      ${asOf} ${phone.keepsNothing ? html`<b>${t("phone.keepsNothing")}</b>` : nothing}
    </p>
    ${trouble ? html`<button @click=${act}>${t(word)}</button>` : nothing}
  </div>`;
}

/** The reports that will never arrive, until the caregiver has dealt with each. */
export function refusals(phone: Phone): TemplateResult[] {
  const refusal = (unsent: Unsent) => {
    const { report, name, date, refused = 0 } = unsent;
    const facts = [
      `${t(`phone.${report.kind}`)}: ${name ?? report.visit}`,
      longDate(date),
      report.at && timeOf(report.at),
      report.reason && t(`phone.reason.${report.reason}`),
      report.note,
    ];
    return html`<section class="notice bad refused" role="alert">
      <b>${t("phone.refused")}</b>
      <span>${facts.filter(Boolean).join(" · ")}</span>
      <span>
        ${[403, 404].includes(refused) ? t("phone.refused.notYours") : t("error.status", { status: refused })}
        ${t("phone.refused.tell")}
      </span>
      <button @click=${() => phone.dismiss(unsent)}>${t("phone.refused.told")}</button>
    </section>`;
  };
  return phone.unsent.filter(({ refused }) => refused).map(refusal);
}

function why({ status, message }: Problem): string {
  if (status === 0) return t("phone.noSignal");
  if (status === 401) return t("phone.signedOut");
  return status >= 500 || status === 429 ? t("phone.busy") : message;
}
