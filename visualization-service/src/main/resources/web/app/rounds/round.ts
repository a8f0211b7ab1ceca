import { html, nothing, type TemplateResult } from "lit";
import { clock, duration, longDate, nameOf, visitsOf, windows } from "../core/format";
import type { Caregiver, Location, Stop, Visit } from "../core/types";
import { t } from "../words/words";
import { care } from "./care";
import type { Round } from "./types";

type Worker = Omit<Caregiver, "shift">;

/** What a phone adds to a visit. */
export interface Progress {
  stage: "settled" | "next" | "ahead";
  status: unknown;
  buttons: unknown;
}

/** One caregiver's day, for their phone or for paper. */
export function round(shown: Round, progressOf?: (stop: Stop, visit: Visit) => Progress): TemplateResult {
  const { day, route, travelSource, absent, accessWithheld } = shown;
  const caregiver: Worker = day.caregivers.find(({ id }) => id === route.caregiver) ?? { id: route.caregiver };
  const line = (stop: Stop) => {
    if (stop.kind !== "visit") return otherStop(shown, stop, caregiver);
    const visit = visitAt(shown, stop);
    return visitStop(shown, stop, visit, progressOf?.(stop, visit));
  };
  return html`<article class="round">
    <h2>${nameOf(caregiver)}</h2>
    <p class="hint">
      ${longDate(day.date)} · ${nameOf(day.centre)} · ${t("visits", { count: visitsOf(route).length })}
    </p>
    ${absent ? html`<p class="notice bad absent">${t("round.absent")}</p>` : nothing}
    ${accessWithheld ? html`<p class="notice">${t("round.withheld")}</p>` : nothing}
    ${travelSource?.includes("estimate") ? html`<p class="notice warn">${t("travel.estimate")}</p>` : nothing}
    <ol>
      ${route.stops.map(line)}
    </ol>
  </article>`;
}

export function visitAt({ day }: Pick<Round, "day">, { place }: Stop): Visit {
  return day.visits.find(({ id }) => id === place) ?? { id: place, minutes: 0 };
}

/** A visit's number in the round, and its name. */
export function titleOf(shown: Round, stop: Stop): string {
  return `${visitsOf(shown.route).indexOf(stop) + 1}. ${nameOf(visitAt(shown, stop))}`;
}

function visitStop(shown: Round, stop: Stop, visit: Visit, progress: Progress | undefined): TemplateResult {
  const skillNames = new Map(Object.entries(shown.skillNames));
  const skills = visit.skills?.map((id) => skillNames.get(id) ?? id).join(", ");
  const hints = [
    travel(stop),
    visit.service && skills,
    visit.windows?.length && t("window", { times: windows(visit.windows) }),
    visit.preferredLatestStart && t("round.betterBy", { time: clock(visit.preferredLatestStart) }),
  ];
  const details = care(visit, new Map(Object.entries(shown.partners ?? {})).get(visit.id) ?? []);
  const settled = progress?.stage === "settled";
  return html`<li class="visit ${progress?.stage ?? ""}" aria-current=${progress?.stage === "next" ? "step" : nothing}>
    ${times(stop)}
    <div class="place">
      <b>${titleOf(shown, stop)}</b>
      <span class="service">${visit.service ?? skills} ${priority(visit)}</span>
      <span>${visit.address}</span>
      ${settled ? nothing : html`<small>${hints.filter(Boolean).join(" · ")}</small>`}
    </div>
    ${settled ? nothing : directions(visit.location, nameOf(visit))} ${progress?.status}
    ${
      settled && details !== nothing
        ? html`<details>
            <summary>${t("details")}</summary>
            ${details}
          </details>`
        : details
    }
    ${progress?.buttons}
  </li>`;
}

function otherStop({ day }: Round, stop: Stop, caregiver: Worker): TemplateResult {
  const visit = day.visits.find(({ id }) => id === stop.place);
  const ownEnd = stop.place === "start" ? caregiver.startLocation : caregiver.endLocation;
  const place = visit ? nameOf(visit) : t(ownEnd ? "stop.ownEnd" : "centre");
  return html`<li class=${stop.kind}>
    ${times(stop)}
    <div class="place">
      <b>${t(`stop.${stop.kind}`)}</b>
      ${stop.kind === "break" || stop.kind === "off" ? html`<span>${visit?.address ?? place}</span>` : nothing}
      <small>${travel(stop)}</small>
    </div>
    ${stop.kind === "start" ? nothing : directions(visit ? visit.location : (ownEnd ?? day.centre.location), place)}
  </li>`;
}

function times({ start, end }: Stop): TemplateResult {
  return html`<time>${clock(start)}${start === end ? nothing : html`<small>${clock(end)}</small>`}</time>`;
}

function travel({ travelSeconds }: Stop): string {
  return travelSeconds ? `${t("stop.travel")} ${duration(travelSeconds)}` : "";
}

function priority(visit: Visit): TemplateResult | typeof nothing {
  if (visit.priority === "critical") return html`<span class="badge bad">${t("priority.critical")}</span>`;
  return visit.priority === "can-wait" ? html`<span class="badge">${t("priority.can-wait")}</span>` : nothing;
}

/** Opens the phone's own map app, so that the page names no outside host. */
function directions(location: Location | undefined, place: string): TemplateResult | typeof nothing {
  if (!location) return nothing;
  const at = `${location.lat},${location.lon}`;
  const address = /iPhone|iPad|Macintosh/.test(navigator.userAgent) ? `maps://?daddr=${at}` : `geo:${at}?q=${at}`;
  return html`<a class="button" href=${address} aria-label="${t("navigate")}: ${place}">${t("navigate")}</a>`;
}
