import { html, nothing, type TemplateResult } from "lit";
import { api } from "../core/api";
import { datePicker } from "../core/date-picker";
import { addDays, clock, today, visitsOf } from "../core/format";
import type { View } from "../core/redraw";
import { go } from "../shell/address";
import { language, t } from "../words/words";
import { daysAhead } from "./days-ahead";
import type { KeptDay } from "./kept";
import { news } from "./news";
import { isBeingWorked, isSettled, isUnderWay, nextStop, outcomeOf } from "./outcomes";
import type { Phone } from "./phone";
import { Reporting } from "./reporting";
import { round, titleOf } from "./round";
import { refusals, signal } from "./signal";
import type { OwnRound } from "./types";

/** A caregiver's own published round: that of the chosen day, or else the one that they are working. */
export class MyDayScreen implements View {
  private readonly reporting: Reporting;
  private opened = false;

  constructor(
    private readonly phone: Phone,
    private readonly chosen: string | undefined,
  ) {
    this.reporting = new Reporting(phone);
    phone.watching = () => {
      const yesterday = addDays(today(), -1);
      if (chosen) return [chosen];
      return phone.day(yesterday) && this.date !== yesterday ? [today()] : [yesterday, today()];
    };
    phone.exchange();
    addEventListener("click", ignoreSecondTap, true);
  }

  dispose(): void {
    this.phone.watching = () => [];
    removeEventListener("click", ignoreSecondTap, true);
  }

  render(): TemplateResult {
    const day = this.phone.day(this.date);
    if (day && !this.opened) {
      this.opened = true;
      if (day.rounds.some(({ reports }) => Object.keys(reports).length)) requestAnimationFrame(() => showNext());
    }
    return html`<div class="toolbar">
        <div class="heading"><h1>${t("tab.mine")}</h1></div>
        ${datePicker(this.date, (date) => go({ date: date === this.current ? undefined : date }))}
      </div>
      <div class="sheet narrow mine">
        <div class="alerts">${refusals(this.phone)} ${day ? this.changes(day) : nothing}</div>
        ${day ? this.rounds(day) : this.placeholder()} ${daysAhead(this.phone.ahead)}
      </div>
      <footer class="dock">${signal(this.phone, day?.readAt)} ${next(day?.rounds ?? [])}</footer>
      ${this.reporting.question()}`;
  }

  private get date(): string {
    return this.chosen ?? this.current;
  }

  /** Today, unless a night shift is still at work on yesterday's round. */
  private get current(): string {
    const dates = [today(), addDays(today(), -1)];
    return dates.find((date) => this.phone.day(date)?.rounds.some(isBeingWorked)) ?? today();
  }

  private placeholder(): TemplateResult {
    return html`<div class="empty"><p class="loading">${t(this.phone.trouble ? "phone.notKept" : "loading")}</p></div>`;
  }

  private changes({ seen, rounds }: KeptDay): TemplateResult | typeof nothing {
    const lines = news(seen, rounds);
    if (!lines.length) return nothing;
    return html`<section class="notice warn news" role="alert">
      <b>${t("mine.changed")}</b>
      <ul>
        ${lines.map((line) => html`<li>${line}</li>`)}
      </ul>
      <button @click=${() => this.phone.acknowledgeNews(this.date, rounds)}>${t("mine.seen")}</button>
    </section>`;
  }

  private rounds({ rounds, absent }: KeptDay): TemplateResult | TemplateResult[] {
    if (!rounds.length && absent) return html`<p class="notice bad absent">${t("round.absent")}</p>`;
    if (!rounds.length) return html`<div class="empty"><p>${t("mine.none")}</p></div>`;
    return rounds.map(
      (own) =>
        html`${round(own, (stop) => this.reporting.progress(own, stop))}
          <p>
            <a href=${api`/me/rounds/${this.date}/calendar?centre=${own.day.centre.id}&language=${language}`} download
              >${t("download.calendar")}</a
            >
          </p>`,
    );
  }
}

/** The second half of a double tap lands on whatever has moved under the thumb: another report, or a number to dial. */
function ignoreSecondTap(event: MouseEvent): void {
  if (event.detail > 1 && event.target instanceof Element && event.target.closest(".mine, .asking")) {
    event.preventDefault();
    event.stopPropagation();
  }
}

/** Leads to the next visit from wherever the round is scrolled to. */
function next(rounds: OwnRound[]): TemplateResult | typeof nothing {
  const [first] = rounds
    .flatMap((own, index) => {
      const stop = nextStop(own);
      return stop ? { own, stop, index } : [];
    })
    .sort((a, b) => Date.parse(a.stop.start) - Date.parse(b.stop.start));
  if (!first) {
    const outcomes = rounds.flatMap((own) => visitsOf(own.route).map((stop) => outcomeOf(own, stop)));
    if (rounds.some(({ absent }) => absent)) return html`<p class="bad">${t("round.absent")}</p>`;
    return outcomes.length && outcomes.every(isSettled) ? html`<p class="good">${t("phone.finished")}</p>` : nothing;
  }
  const { own, stop, index } = first;
  return html`<button class="to-next" @click=${() => showNext(document.querySelectorAll(".round")[index])}>
    ${t(isUnderWay(outcomeOf(own, stop)) ? "phone.now" : "phone.next")}: <b>${titleOf(own, stop)}</b> ·
    ${clock(stop.start)}
  </button>`;
}

function showNext(within: ParentNode = document): void {
  const visit = within.querySelector<HTMLElement>(".visit.next");
  visit?.style.setProperty("scroll-margin-top", `${document.querySelector(".alerts")?.clientHeight ?? 0}px`);
  visit?.scrollIntoView();
}
