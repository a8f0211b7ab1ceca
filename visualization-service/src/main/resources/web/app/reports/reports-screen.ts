import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { valueOf } from "../core/dialog";
import { nameOf, today } from "../core/format";
import { icon } from "../core/icons";
import { redraw, type View } from "../core/redraw";
import type { Centre } from "../core/types";
import { language, t } from "../words/words";
import { CareReport } from "./care-report";
import { GapsReport } from "./gaps-report";
import { HoursReport } from "./hours-report";
import { LengthsReport } from "./lengths-report";
import { PatientsReport } from "./patients-report";
import { address, monthOf, period, PERIODS, type Span } from "./question";
import { choice, type Desk } from "./report";
import { VisitsDialog } from "./visits-dialog";

const REPORTS = {
  care: CareReport,
  hours: HoursReport,
  patients: PatientsReport,
  gaps: GapsReport,
  lengths: LengthsReport,
};

interface Choices extends Span {
  report: keyof typeof REPORTS;
  everyCentre: boolean;
}

/** It outlasts the screen, so that a look at a day or at another centre comes back to the same report. */
let last: Choices | undefined;

/** What became of care, hours and kilometres over a span of dates. */
export class ReportsScreen implements View {
  private choices: Choices;
  private report: View;
  private visits: VisitsDialog | undefined;

  constructor(
    private readonly centre: Centre,
    private readonly centres: Centre[],
    date: string,
    private readonly admin: boolean,
  ) {
    this.choices = last ?? { ...monthOf(date), report: "care", everyCentre: false };
    this.report = new REPORTS[this.choices.report](this.desk());
  }

  render(): TemplateResult {
    const reports = Object.keys(REPORTS) as Choices["report"][];
    return html`<div class="toolbar">
        <div class="heading"><h1>${t("tab.reports")}</h1></div>
        ${this.centres.length > 1 ? this.scope() : nothing} ${this.dates()}
        <a class="button primary" download href=${address(this.desk().question, "export", { language })}
          >${icon("download")} ${t("reports.workbook")}</a
        >
      </div>
      <div class="sheet stack report-sheet">
        ${choice(
          t("tab.reports"),
          reports,
          this.choices.report,
          (name) => t(`reports.${name}Tab`),
          (report) => this.choose({ report }),
        )}
        ${this.report.render()}
      </div>
      ${this.visits?.render()}`;
  }

  dispose(): void {
    this.report.dispose?.();
  }

  private scope(): TemplateResult {
    return html`<select
      aria-label=${t("reports.scope")}
      @change=${(event: Event) => this.choose({ everyCentre: valueOf(event) === "all" })}
    >
      <option value="one">${nameOf(this.centre)}</option>
      <option value="all" .selected=${this.choices.everyCentre}>${t("reports.everyCentre")}</option>
    </select>`;
  }

  private dates(): TemplateResult {
    const { from, until } = this.choices;
    const spans = PERIODS.map((name) => ({ name, span: period(name, today(this.centre.timeZone)) }));
    const chosen = spans.find(({ span }) => span.from === from && span.until === until);
    const field = (end: keyof Span) => {
      const typed = (event: Event) => {
        const date = valueOf(event);
        // A year passes through 0002 and 0020 as it is typed.
        if (date < "1970") return;
        this.choose({ from: date < from ? date : from, until: date > until ? date : until, [end]: date });
      };
      return html`<input
        type="date"
        max="9998-12-31"
        aria-label=${t(`reports.${end}`)}
        .value=${this.choices[end]}
        @change=${typed}
      />`;
    };
    return html`<select
        aria-label=${t("reports.period")}
        @change=${(event: Event) => this.choose({ ...spans.find(({ name }) => name === valueOf(event))?.span })}
      >
        ${spans.map((each) => html`<option value=${each.name} .selected=${live(each === chosen)}>${t(`reports.${each.name}`)}</option>`)}
        <option disabled .selected=${live(!chosen)}>${t("reports.otherDates")}</option>
      </select>
      <div class="joined">${field("from")} ${field("until")}</div>`;
  }

  private choose(change: Partial<Choices>): void {
    last = this.choices = { ...this.choices, ...change };
    this.dispose();
    this.report = new REPORTS[this.choices.report](this.desk());
    redraw();
  }

  private desk(): Desk {
    const { from, until, everyCentre } = this.choices;
    const show = (visits?: VisitsDialog) => {
      this.visits = visits;
      redraw();
    };
    const desk: Desk = {
      question: { from, until, centre: everyCentre ? undefined : this.centre.id },
      admin: this.admin,
      centreName: (id) => nameOf(this.centres.find((centre) => centre.id === id) ?? { id }),
      open: (behind) => show(new VisitsDialog(desk, behind, () => show())),
    };
    return desk;
  }
}
