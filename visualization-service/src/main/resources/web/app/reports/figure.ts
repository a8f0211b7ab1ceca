import { html, type TemplateResult } from "lit";
import { duration } from "../core/format";
import { language, phraseFor, t } from "../words/words";
import type { Bases, Figures } from "./question";
import type { Behind, Desk } from "./report";

/** These are no sums, so every visit that was due, or made, is behind them. */
const BEHIND: Record<string, string | undefined> = {
  contractSeconds: "rounds",
  faces: "due",
  driftSeconds: "due",
  reportedFaces: "made",
  reportedDriftSeconds: "made",
};

export const locale = language === "en" ? "en-GB" : language;

export function number(amount: number, decimals = 0): string {
  return amount.toLocaleString(locale, { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

export function hours(seconds: number): string {
  return t("reports.hours", { hours: number(seconds / 3600, 1) });
}

export function shortDate(date: string): string {
  return new Date(date).toLocaleDateString(locale, {
    weekday: "short",
    day: "numeric",
    month: "short",
    timeZone: "UTC",
  });
}

export function label(figure: string): string {
  return phraseFor(`figure.${figure}`) ?? figure;
}

export function amount(figure: string, value: number): string {
  if (/driftSeconds$/i.test(figure)) return duration(value);
  if (figure.endsWith("Seconds")) return hours(value);
  return /metres$/i.test(figure) ? `${number(value / 1000, 1)} km` : number(value);
}

export function basis(bases: Bases, figure: string): TemplateResult {
  return html`<small>${t(`reports.basis.${bases[figure] ?? "planned"}`)}</small>`;
}

/** A figure that opens the visits behind it. */
export function figure(desk: Desk, figures: Figures, name: string, of: Partial<Behind> = {}): TemplateResult {
  const value = figures[name];
  if (!value) return html`<span class="nil">${value === undefined && name in BEHIND ? "–" : amount(name, 0)}</span>`;
  const counts = !/Seconds$|metres$|rounds$|faces$/i.test(name);
  const behind: Behind = {
    title: of.title ? `${label(name)}: ${of.title}` : label(name),
    filter: { ...of.filter, measure: BEHIND[name] ?? name },
    centre: of.centre,
    count: counts ? value : undefined,
  };
  return html`<button class="link" @click=${() => desk.open(behind)}>${amount(name, value)}</button>`;
}

export function headline(desk: Desk, bases: Bases, total: Figures, names: string[]): TemplateResult {
  const tile = (name: string) =>
    html`<div class="card ${/missed/i.test(name) && total[name] ? "alarming" : ""}">
      <dt>${label(name)}</dt>
      <dd>${figure(desk, total, name)} ${basis(bases, name)}</dd>
    </div>`;
  return html`<dl class="headline">${names.map(tile)}</dl>`;
}
