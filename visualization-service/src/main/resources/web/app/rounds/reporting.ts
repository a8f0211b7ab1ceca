import { html, nothing, type TemplateResult } from "lit";
import { closeDialog, dialog } from "../core/dialog";
import { addDays, clock, duration, longDate, nameOf, today } from "../core/format";
import { redraw } from "../core/redraw";
import type { Stop } from "../core/types";
import { t } from "../words/words";
import {
  isOutOfOrder,
  isSettled,
  isUnderWay,
  MINUTE,
  MOST_MINUTES_LATE,
  nextStop,
  outcomeOf,
  undoing,
} from "./outcomes";
import type { Phone } from "./phone";
import { titleOf, visitAt, type Progress } from "./round";
import { REASONS, type Outcome, type OwnRound, type Reason, type Report, type Statement } from "./types";

const DELAYS = [5, 10, 15, 20, 30, 45, 60, 90];

type Kind = Report["kind"];

/** The buttons by which a caregiver reports a visit, and the questions that some of them ask first. */
export class Reporting {
  private asking: { round: OwnRound; stop: Stop; kind: Kind; since: number } | undefined;

  constructor(private readonly phone: Phone) {}

  progress(round: OwnRound, stop: Stop): Progress {
    const outcome = outcomeOf(round, stop);
    const isNext = nextStop(round) === stop;
    const waits = this.phone.waiting.some(
      ({ centre, date, report }) =>
        centre === round.day.centre.id && date === round.day.date && report.visit === stop.place,
    );
    const button = (kind: Kind, index: number) =>
      html`<button
        class=${isNext && !index ? "primary" : ""}
        aria-label="${t(`phone.${kind}`)}: ${nameOf(visitAt(round, stop))}"
        @click=${() => this.tap(round, stop, kind)}
      >
        ${t(`phone.${kind}`)}
      </button>`;
    return {
      stage: isSettled(outcome) ? "settled" : isNext ? "next" : "ahead",
      status: html`<p class="outcome">
        ${outcome ? status(outcome, round.day.timeZone) : nothing}
        ${waits ? html`<span class="badge warn unsent">${t("phone.unsent")}</span>` : nothing}
      </p>`,
      buttons: html`<div class="reports">${choices(outcome).map(button)}</div>`,
    };
  }

  question(): TemplateResult | typeof nothing {
    if (!this.asking) return nothing;
    const { round, stop, kind, since } = this.asking;
    const answer = (statement: Statement) => {
      closeDialog();
      this.tell(round, stop, statement);
    };
    const close = () => {
      this.asking = undefined;
      redraw();
    };
    const doubt = doubtOf(round, stop, kind);
    const form =
      kind === "late"
        ? delays(round, stop, since, answer)
        : kind === "not-made"
          ? reasons(visitAt(round, stop).priority === "critical", answer)
          : html`<div class="reports">
              <button @click=${closeDialog}>${t("no")}</button>
              <button @click=${() => answer({ kind })}>${t("phone.sure", { kind: t(`phone.${kind}`) })}</button>
            </div>`;
    return dialog(
      `${t(`phone.${kind}`)}: ${titleOf(round, stop)}`,
      "narrow",
      close,
      html`<div class="body asking">${doubt ? html`<p class="notice warn">${doubt}</p>` : nothing} ${form}</div>`,
    );
  }

  private tap(round: OwnRound, stop: Stop, kind: Kind): void {
    if (kind === "late" || kind === "not-made" || doubtOf(round, stop, kind)) {
      this.asking = { round, stop, kind, since: Date.now() };
      redraw();
    } else this.tell(round, stop, { kind });
  }

  private tell(round: OwnRound, stop: Stop, statement: Statement): void {
    const { date, timeZone } = round.day;
    const outcome = outcomeOf(round, stop);
    // The server refuses a time that is far from the day, as from a clock that is wrong.
    const isNear = [-1, 0, 1].some((days) => addDays(date, days) === today(timeZone));
    const at = isNear ? new Date().toISOString() : undefined;
    const statements = statement.kind === "undo" && outcome ? undoing(outcome) : [statement];
    void this.phone.report(
      round,
      visitAt(round, stop),
      statements.map((told) => ({ at, ...told })),
    );
  }
}

export function timeOf(instant: string | number, timeZone?: string): string {
  return new Date(instant).toLocaleTimeString("en-GB", { timeStyle: "short", timeZone });
}

/** What can be said next, the likeliest first. */
function choices(outcome: Outcome | undefined): Kind[] {
  if (isSettled(outcome)) return outcome?.byOther ? [] : ["undo"];
  if (isUnderWay(outcome)) return ["done", "not-made", "undo"];
  return ["started", "done", "late", "not-made", ...(outcome && !outcome.byOther ? (["undo"] as const) : [])];
}

/** Why a tap may have been a slip. */
function doubtOf(round: OwnRound, stop: Stop, kind: Kind): string | undefined {
  if (kind === "undo" || isUnderWay(outcomeOf(round, stop))) return undefined;
  const { date, timeZone } = round.day;
  if (date > today(timeZone)) return t("phone.notToday", { date: longDate(date) });
  const next = nextStop(round);
  return next && kind !== "late" && isOutOfOrder(round, stop)
    ? t("phone.outOfOrder", { next: titleOf(round, next), visit: titleOf(round, stop) })
    : undefined;
}

function status({ state, startedAt, endedAt, expectedStart, reason, byOther }: Outcome, zone: string): TemplateResult {
  const times = (state === "late" ? [expectedStart] : [startedAt, endedAt])
    .flatMap((time) => (time ? timeOf(time, zone) : []))
    .join("–");
  const parts = [
    byOther ? t(`phone.${state}.byOther`) : t(`phone.${state}`),
    state === "not-made" && reason && t(`phone.reason.${reason}`),
    state === "late" && times ? t("phone.expected", { time: times }) : times,
  ];
  const tone = { late: "warn", started: "under-way", done: "good", "not-made": "bad" }[state];
  return html`<span class="badge ${tone}">${parts.filter(Boolean).join(" · ")}</span>`;
}

/** The times at which the caregiver may arrive, of which none has passed. */
function delays({ day }: OwnRound, stop: Stop, now: number, answer: (statement: Statement) => void): TemplateResult {
  const planned = Date.parse(stop.start);
  const behind = Math.floor((now - planned) / MINUTE / 5) * 5;
  const options = DELAYS.map((delay) => delay + (behind > 0 && behind < MOST_MINUTES_LATE ? behind : 0));
  return html`<p>${t("phone.late.when", { time: clock(stop.start) })}</p>
    <div class="reports">
      ${options
        .filter((minutes) => minutes <= MOST_MINUTES_LATE)
        .map(
          (minutes) =>
            html`<button @click=${() => answer({ kind: "late", minutes })}>
              <b>${timeOf(planned + minutes * MINUTE, day.timeZone)}</b> <small>+${duration(minutes * 60)}</small>
            </button>`,
        )}
    </div>`;
}

function reasons(isCritical: boolean, answer: (statement: Statement) => void): TemplateResult {
  const submit = (event: SubmitEvent) => {
    event.preventDefault();
    const form = new FormData(event.target as HTMLFormElement);
    const note = (form.get("note") as string).trim();
    answer({ kind: "not-made", reason: form.get("reason") as Reason, note: note || undefined });
  };
  return html`<form @submit=${submit}>
    ${isCritical ? html`<p class="notice bad">${t("phone.critical")}</p>` : nothing}
    <fieldset>
      <legend>${t("phone.why")}</legend>
      ${REASONS.map(
        (reason) =>
          html`<label
            ><input type="radio" name="reason" value=${reason} required />${t(`phone.reason.${reason}`)}</label
          >`,
      )}
    </fieldset>
    <label>${t("phone.note")}<input name="note" maxlength="500" autocomplete="off" /></label>
    <button class="primary">${t("phone.send")}</button>
  </form>`;
}
