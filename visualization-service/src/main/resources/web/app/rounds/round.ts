import { html, nothing, type TemplateResult } from "lit";
import { clock, duration, longDate, nameOf, windows } from "../core/format";
import type { Caregiver, Day, Location, Route, Stop } from "../core/types";
import { t } from "../words/words";

export interface Round {
  day: Day;
  route: Route;
  travelSource?: string;
  skillNames: Record<string, string>;
}

/** One caregiver's day, for their phone or for paper. */
export function round(
  { day, route, travelSource, skillNames }: Round,
  marking?: { done: string[]; toggle: (visit: string) => void },
): TemplateResult {
  const names = new Map(Object.entries(skillNames));
  const visits = new Map(day.visits.map((visit) => [visit.id, visit]));
  const caregiver: Caregiver = day.caregivers.find(({ id }) => id === route.caregiver) ?? { id: route.caregiver };
  let number = 0;
  const line = (stop: Stop) => {
    const visit = visits.get(stop.place);
    const isVisit = visit && stop.kind === "visit";
    const ownEnd = stop.place === "start" ? caregiver.startLocation : caregiver.endLocation;
    const location = visit ? visit.location : (ownEnd ?? day.centre.location);
    const place = visit ? nameOf(visit) : t(ownEnd ? "stop.ownEnd" : "centre");
    const done = isVisit && marking?.done.includes(visit.id);
    const notes = [
      stop.travelSeconds ? `${t("stop.travel")} ${duration(stop.travelSeconds)}` : "",
      isVisit && visit.skills?.map((id) => names.get(id) ?? id).join(", "),
      isVisit && visit.windows && t("window", { times: windows(visit.windows) }),
    ];
    return html`<li class=${stop.kind}>
      <time>${clock(stop.start)}${stop.start === stop.end ? nothing : html`<small>${clock(stop.end)}</small>`}</time>
      <div>
        <b>${isVisit ? `${++number}. ${place}` : t(`stop.${stop.kind}`)}</b>
        ${isVisit || stop.kind === "break" ? html`<span>${visit?.address ?? (isVisit ? "" : place)}</span>` : nothing}
        <small>${notes.filter(Boolean).join(" · ")}</small>
      </div>
      <span class="actions">
        ${location && stop.kind !== "start" && !done ? html`<a class="button" href=${directions(location)} aria-label=${`${t("navigate")}: ${place}`}>${t("navigate")}</a>` : nothing}
        ${isVisit && marking ? html`<button aria-pressed=${done ?? false} aria-label=${`${t("done")}: ${place}`} @click=${() => marking.toggle(visit.id)}>${done ? "✓ " : ""}${t("done")}</button>` : nothing}
      </span>
    </li>`;
  };
  const stops = route.stops.map(line);
  return html`<article class="round">
    <h2>${nameOf(caregiver)}</h2>
    <p class="hint">${longDate(day.date)} · ${nameOf(day.centre)} · ${t("visits", { count: number })}</p>
    ${travelSource?.includes("estimate") ? html`<p class="notice warn">${t("travel.estimate")}</p>` : nothing}
    <ol>
      ${stops}
    </ol>
  </article>`;
}

/** Opens the phone's own map app, so that the page names no outside host. */
function directions({ lat, lon }: Location): string {
  return /iPhone|iPad|Macintosh/.test(navigator.userAgent)
    ? `maps://?daddr=${lat},${lon}`
    : `geo:${lat},${lon}?q=${lat},${lon}`;
}
