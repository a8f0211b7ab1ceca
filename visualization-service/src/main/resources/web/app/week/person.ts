import { html, nothing, type TemplateResult } from "lit";
import { nameOf } from "../core/format";
import { icon } from "../core/icons";
import { t } from "../words/words";
import { chip, columns, comerOf, type Desk } from "./parts";
import { on } from "./roster";
import { hoursOf, scaleOf, shiftOf } from "./shifts";
import type { People } from "./span";

export function caregiversWeek(desk: Desk, id: string): TemplateResult {
  const { roster } = desk;
  const worker = roster.week.caregivers.find((each) => each.id === id);
  if (!worker)
    return html`${head(desk, "caregivers", id, id, nothing)}
      <p class="empty">${t("week.noShift")}</p>`;
  const scale = scaleOf(roster);
  return html`${head(desk, "caregivers", id, nameOf(worker), hoursOf(roster, worker))}
  ${columns(desk, (day) => [
    shiftOf(roster, worker, day, scale),
    on(day.date, roster.callsOf(id)).map((call) => chip(desk, call, nameOf(call), call.trouble ?? call.service)),
  ])}`;
}

/** @param name from the register, for a week in which they have no visit */
export function patientsWeek(desk: Desk, id: string, name: string | undefined): TemplateResult {
  const { calls = [], faces = [], name: listed } = desk.roster.household(id) ?? {};
  const about = html`<small
    >${t("visits", { count: calls.length })} · ${t("caregivers", { count: faces.length })}</small
  >`;
  return html`${head(desk, "patients", id, listed ?? name ?? id, about)}
  ${columns(desk, ({ date }) =>
    on(date, calls).map((call) => {
      const note = [(call.caregiver ?? call.trouble) ? call.service : "", call.trouble].filter(Boolean).join(": ");
      return chip(desk, call, comerOf(desk, call), note, faces.indexOf(call.caregiver ?? ""));
    }),
  )}`;
}

function head({ span, roster }: Desk, of: People, who: string, name: string, about: unknown): TemplateResult {
  const file = (kind: "workbook" | "calendar") =>
    html`<a class="button" href=${span.diaries(of, who, kind)} download
      >${icon("download")} ${t(`download.${kind}`)}</a
    >`;
  const { days } = roster.week;
  const hasDiary = days.some(
    ({ published, shifts, visits }) =>
      published &&
      (of === "caregivers"
        ? shifts.some(({ caregiver }) => caregiver === who)
        : visits.some(({ patient }) => patient === who)),
  );
  return html`<div class="row person">
    <a href=${span.link({ of })}>‹ ${t(`week.all.${of}`)}</a>
    <div class="heading">
      <h2>${name}</h2>
      ${about}
    </div>
    ${
      hasDiary
        ? html`${days.some(({ plan, published }) => plan?.id !== published?.id) ? html`<small>${t("week.paper.published")}</small>` : nothing}
            ${file("workbook")} ${file("calendar")}
            <a class="button" href=${span.link({ of, who, paper: "yes" })}>${icon("print")} ${t("print")}</a>`
        : html`<small>${t("week.paper.later")}</small>`
    }
  </div>`;
}
