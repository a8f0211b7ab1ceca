import { html, nothing, type TemplateResult } from "lit";
import { distance, duration, nameOf, workSeconds } from "../core/format";
import type { Plan, Totals } from "../core/types";
import { phraseFor, t } from "../words/words";
import type { Scene } from "./scene";

const MOST_NAMED = 6;

/** A plan in figures. */
export function totals(
  scene: Scene,
  plan: Plan,
  sum: Totals,
  { visited, due }: { visited: number; due: number },
): TemplateResult {
  const work = scene.routes.map(workSeconds);
  const [least, most] = work.length ? [Math.min(...work), Math.max(...work)] : [0, 0];
  const idle = scene.day.caregivers.filter(({ id }) => !plan.absent?.includes(id) && !scene.stopsOf(id).length);
  const names = [...idle.slice(0, MOST_NAMED).map(nameOf), ...(idle.length > MOST_NAMED ? ["…"] : [])];
  const figure = (label: string, value: string, note: string) =>
    html`<div>
      <dt>${label}</dt>
      <dd>${value}<small>${note}</small></dd>
    </div>`;
  const source = plan.travelSource ?? "";
  return html`<section>
    <h2>${t("totals")}</h2>
    <dl class="figures">
      ${figure(t("totals.visited"), String(visited), t("totals.of", { count: due }))}
      ${figure(t("totals.travel"), duration(sum.travelSeconds), sum.travelMetres === undefined ? "" : distance(sum.travelMetres))}
      ${figure(t("totals.work"), duration(sum.workSeconds), t("caregivers", { count: work.length }))}
      ${figure(t("totals.spread"), duration(most - least), t("totals.spread.note"))}
    </dl>
    ${timeSpent(sum)}
    ${sum.expectedLateStarts === undefined ? nothing : html`<p class="hint">${t("totals.late", { count: Math.round(sum.expectedLateStarts) })}</p>`}
    ${furtherCosts(sum)}
    ${idle.length ? html`<p class="hint">${t("totals.idle", { names: names.join(", ") })}</p>` : nothing}
    <p class="hint">${t("travel.source", { source: phraseFor(`source.${source}`) ?? source })}</p>
    ${work.length ? html`<p class="hint">${t("plan.choose")}</p>` : nothing}
  </section>`;
}

/** Where the working time goes. An older plan does not say. */
function timeSpent({
  careSeconds,
  travelSeconds,
  waitingSeconds = 0,
  breakSeconds = 0,
}: Totals): TemplateResult | typeof nothing {
  if (!careSeconds) return nothing;
  const parts = [
    ["care", careSeconds],
    ["travel", travelSeconds],
    ["waiting", waitingSeconds],
    ["breaks", breakSeconds],
  ] as const;
  return html`<div class="spent">
    <div aria-hidden="true">
      ${parts.map(([part, seconds]) => html`<i class=${`on-${part}`} .style=${`flex:${seconds}`}></i>`)}
    </div>
    <ul>
      ${parts.map(([part, seconds]) => html`<li><i class=${`on-${part}`}></i>${t(`spent.${part}`)}<span>${duration(seconds)}</span></li>`)}
    </ul>
  </div>`;
}

/** The two parts that have figures of their own have no phrase here. */
function furtherCosts({ costParts }: Totals): TemplateResult | typeof nothing {
  const parts = Object.entries<number>(costParts ?? {}).flatMap(([part, seconds]) => {
    const name = phraseFor(`cost.${part}`);
    return name && seconds ? [`${name} ${duration(seconds)}`] : [];
  });
  return parts.length ? html`<p class="hint">${t("cost", { parts: parts.join(", ") })}</p>` : nothing;
}
