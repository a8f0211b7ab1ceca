import { html, nothing, type TemplateResult } from "lit";
import { nameOf } from "../core/format";
import { matcher } from "../core/text";
import { t } from "../words/words";
import { cells, chip, comerOf, type Desk, grid } from "./parts";
import { on } from "./roster";
import { hoursOf, scaleOf, shiftOf } from "./shifts";

/** What of a large week is on show. */
export interface Filter {
  words: string;
  movable: boolean;
  patients: number;
  /** Of each day. */
  uncovered: number;
}

export const UNFILTERED: Filter = { words: "", movable: false, patients: 40, uncovered: 2 };

type Narrow = (change: Partial<Filter>) => void;

/** Caregivers by days, under the visits that nobody is going to. */
export function caregiversByDays(desk: Desk, filter: Filter, narrow: Narrow): TemplateResult {
  const { roster, span } = desk;
  const scale = scaleOf(roster);
  const rows = matching(roster.caregivers, filter).map((worker) => {
    const movable = filter.movable ? roster.callsOf(worker.id).filter(({ movesTo }) => movesTo?.length) : [];
    return html`<tr>
      <th scope="row">
        <a href=${span.link({ of: "caregivers", who: worker.id })}>${nameOf(worker)}</a>${hoursOf(roster, worker)}
      </th>
      ${cells(desk, (day) => [shiftOf(roster, worker, day, scale), on(day.date, movable).map((call) => chip(desk, call, nameOf(call)))])}
    </tr>`;
  });
  return html`${grid(desk, t("week.caregiver"), [uncovered(desk, filter, narrow), rows])}${orNone(rows)}`;
}

/** Patients by days. Each caregiver of a patient has a colour, so that a stranger stands out. */
export function patientsByDays(desk: Desk, filter: Filter, narrow: Narrow): TemplateResult {
  const found = matching(desk.roster.households, filter).filter(
    ({ calls }) => !filter.movable || calls.some(({ movesTo }) => movesTo?.length),
  );
  const rows = found.slice(0, filter.patients).map(
    ({ id, name, calls, faces }) =>
      html`<tr>
        <th scope="row">
          <a href=${desk.span.link({ of: "patients", who: id })}>${name}</a>
          ${faces.length ? html`<small class="hours">${t("caregivers", { count: faces.length })}</small>` : nothing}
        </th>
        ${cells(desk, ({ date }) => on(date, calls).map((call) => chip(desk, call, comerOf(desk, call), undefined, faces.indexOf(call.caregiver ?? ""))))}
      </tr>`,
  );
  const more = () => narrow({ patients: filter.patients + UNFILTERED.patients });
  return html`${grid(desk, t("week.patient"), [uncovered(desk, filter, narrow), rows])}${orNone(rows)}
  ${found.length > rows.length ? html`<p><button @click=${more}>${t("week.more", { count: found.length - rows.length })}</button></p>` : nothing}`;
}

function uncovered(desk: Desk, filter: Filter, narrow: Narrow): TemplateResult | typeof nothing {
  const all = desk.roster.uncovered;
  if (!all.length) return nothing;
  return html`<tr class="uncovered">
    <th scope="row">${t("leftOut", { count: all.length })}</th>
    ${cells(desk, ({ date }) => {
      const calls = on(date, all);
      const hidden = calls.length - filter.uncovered;
      return html`${calls.slice(0, filter.uncovered).map((call) => chip(desk, call, nameOf(call), [call.service, call.trouble].filter(Boolean).join(": ")))}
      ${hidden > 0 ? html`<button class="link" @click=${() => narrow({ uncovered: Infinity })}>${t("warnings.rest", { count: hidden })}</button>` : nothing}`;
    })}
  </tr>`;
}

function matching<Person extends { id: string; name?: string }>(people: Person[], { words }: Filter): Person[] {
  const matches = matcher(words);
  return people.filter((person) => matches(nameOf(person), person.id));
}

function orNone(rows: unknown[]): TemplateResult | typeof nothing {
  return rows.length ? nothing : html`<p class="empty">${t("register.noMatch")}</p>`;
}
