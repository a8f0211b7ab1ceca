import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import { WarningsDialog } from "../change/warnings-dialog";
import { valueOf } from "../core/dialog";
import { icon } from "../core/icons";
import { redraw, type View } from "../core/redraw";
import type { Centre } from "../core/types";
import { type Address, go, link } from "../shell/address";
import { t } from "../words/words";
import { callDialog } from "./call-dialog";
import { CallDrag } from "./call-drag";
import { DiariesScreen } from "./diaries-screen";
import { figures, notices } from "./notices";
import { caregiversByDays, type Filter, patientsByDays, UNFILTERED } from "./overview";
import type { Desk } from "./parts";
import { caregiversWeek, patientsWeek } from "./person";
import type { Roster } from "./roster";
import { type People, Span } from "./span";
import { toolbar } from "./toolbar";
import { UsualRounds } from "./usual-rounds";
import { WeekPublisher } from "./week-publisher";
import { WeekState } from "./week-state";

export function openWeek(centre: Centre, { date, address }: { date: string; address: Address }): View {
  const span = new Span(centre, date, address.weeks === "2" ? 2 : 1);
  const of = address.of === "patients" ? "patients" : "caregivers";
  return address.paper ? new DiariesScreen(span, of, address.who) : new WeekScreen(span, of, address.who);
}

/** They last, so that the way back from one person leads to the same rows. */
const filters: Record<People, Filter> = { caregivers: UNFILTERED, patients: UNFILTERED };

/** A centre's week: all its caregivers or patients by days, or one of them. */
class WeekScreen implements View {
  private readonly state: WeekState;
  private readonly usual: UsualRounds | undefined;
  private dialog: View | undefined;
  private drag: CallDrag | undefined;

  constructor(
    span: Span,
    private readonly of: People,
    private readonly who: string | undefined,
  ) {
    this.state = new WeekState(span);
    this.usual = of === "patients" && who !== undefined ? new UsualRounds(this.state, who) : undefined;
  }

  render(): TemplateResult {
    const { state } = this;
    const { roster } = state;
    return html`${toolbar(state, this.publish)}
    ${roster ? [this.who === undefined ? this.controls(roster) : nothing, notices(state, roster), this.sheet(roster)] : state.task.placeholder()}
    ${keyed(this.dialog, this.dialog?.render())} ${this.drag?.render()}`;
  }

  dispose(): void {
    this.state.dispose();
    this.drag?.dispose();
  }

  private controls({ week }: Roster): TemplateResult {
    const { of } = this;
    const { span } = this.state;
    const { words, movable } = filters[of];
    const chooseWeeks = (event: Event) => go({ weeks: valueOf(event) === "2" ? "2" : undefined });
    return html`<div class="row week-controls">
      <div class="switch">
        ${(["caregivers", "patients"] as const).map((each) => html`<button aria-pressed=${each === of} @click=${() => go({ of: each })}>${t(`week.by.${each}`)}</button>`)}
      </div>
      <input
        type="search"
        aria-label=${t("week.find")}
        placeholder=${t("week.find")}
        .value=${words}
        @input=${(event: Event) => this.narrow({ words: valueOf(event) })}
      />
      <label class="check"
        ><input
          type="checkbox"
          .checked=${movable}
          @change=${() => this.narrow({ movable: !movable })}
        />${t("week.showMovable")}</label
      >
      ${figures(week.totals)}
      <select aria-label=${t("week.length")} @change=${chooseWeeks}>
        ${[1, 2].map((count) => html`<option value=${count} .selected=${count === span.weeks}>${t("week.weeks", { count })}</option>`)}
      </select>
      ${week.days.some(({ published }) => published) ? html`<a class="button" href=${span.link({ of, paper: "yes" })} aria-label=${t(`week.print.${of}`)} title=${t(`week.print.${of}`)}>${icon("print")}</a>` : nothing}
    </div>`;
  }

  private sheet(roster: Roster): TemplateResult {
    const { of, who, usual } = this;
    const desk = this.deskOf(roster);
    const draw = () => {
      if (who !== undefined) return usual ? patientsWeek(desk, who, usual.name) : caregiversWeek(desk, who);
      if (!roster.calls.length && !roster.week.caregivers.length) return this.empty(roster);
      return (of === "patients" ? patientsByDays : caregiversByDays)(desk, filters[of], this.narrow);
    };
    return html`<div class="week-sheet">
      ${guard([roster, filters[of], usual?.name], draw)}${usual?.render(roster)}
    </div>`;
  }

  private empty({ week }: Roster): TemplateResult {
    const centre = this.state.span.centre.id;
    return html`<div class="empty">
      <h2>${t(week.days.some(({ revision }) => revision) ? "week.nothingDue" : "week.empty")}</h2>
      <p>${t("week.empty.hint")}</p>
      <div class="row">
        ${(["patients", "caregivers"] as const).map((screen) => html`<a href=${link({ screen, centre })}>${t(`week.register.${screen}`)}</a>`)}
      </div>
    </div>`;
  }

  private deskOf(roster: Roster): Desk {
    const { state } = this;
    const desk: Desk = {
      span: state.span,
      roster,
      open: (call) => this.open({ render: () => callDialog(desk, call, (to) => state.move(call, to), this.close) }),
      grab: (call, press) => {
        if (press.button !== 0 || this.drag) return;
        this.drag = new CallDrag(call, press, (to) => {
          this.drag = undefined;
          if (to) state.move(call, to);
          redraw();
        });
      },
    };
    return desk;
  }

  private readonly publish = (): void => {
    const publisher = new WeekPublisher(this.state);
    this.state.task.run(async () => {
      const warnings = await publisher.publish([]);
      if (warnings.length) this.open(new WarningsDialog(publisher, warnings, this.close));
    });
  };

  private readonly narrow = (change: Partial<Filter>): void => {
    filters[this.of] = { ...filters[this.of], ...change };
    redraw();
  };

  private open(dialog: View | undefined): void {
    this.dialog = dialog;
    redraw();
  }

  private readonly close = (): void => this.open(undefined);
}
