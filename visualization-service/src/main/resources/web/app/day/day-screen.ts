import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { redraw, type View } from "../core/redraw";
import { type Centre, isRunning, type Plan } from "../core/types";
import { ListDialog } from "../list/list-dialog";
import { t } from "../words/words";
import { DayMap } from "./day-map";
import { DayState } from "./day-state";
import { emptyDay } from "./empty-day";
import { listPanel, unplacedPanel } from "./list-panel";
import { LocateDialog } from "./locate-dialog";
import { planHistory } from "./plan-history";
import { planPanel } from "./plan-panel";
import type { Grouping, Scene, Selection } from "./scene";
import { timeline } from "./timeline";
import { toolbar } from "./toolbar";

/** One centre's day: its list, its plans, the map and the timeline. */
export class DayScreen implements View {
  private readonly state: DayState;
  private readonly map: DayMap;
  private selection: Selection = {};
  private grouping: Grouping = "area";
  private dialog: View | undefined;

  constructor(centre: Centre, date: string) {
    this.state = new DayState(centre, date);
    this.map = new DayMap(centre, this.select);
  }

  render(): TemplateResult {
    const { state } = this;
    const importer = () => this.open(new ListDialog(state, "import", this.close));
    const editor = () => this.open(new ListDialog(state, "edit", this.close));
    const body = !state.loaded
      ? state.task.placeholder()
      : state.scene
        ? this.workspace(state.scene)
        : emptyDay(state, importer);
    return html`${toolbar(state, { importer, editor })} ${body} ${this.dialog?.render()}`;
  }

  dispose(): void {
    this.state.dispose();
    this.map.dispose();
    this.dialog?.dispose?.();
  }

  private workspace(scene: Scene): TemplateResult {
    const { state, select } = this;
    const { plan } = scene;
    if (this.selection.caregiver && !scene.routes.some(({ caregiver }) => caregiver === this.selection.caregiver))
      this.selection = {};
    const { selection } = this;
    const locate = (visit: string) =>
      this.open(new LocateDialog(state, state.stored?.value ?? scene.day, scene.visit(visit), this.close));
    const group = (by: Grouping) => {
      this.grouping = by;
      redraw();
    };
    return html`<div class="workspace">
      <aside aria-label=${t("details")}>
        ${state.task.alert()} ${state.addresses.task.alert()}
        ${plan ? this.news(plan) : html`<p class="notice">${t("plan.hint")}</p>`}
        ${
          plan && scene.planned
            ? planPanel(scene, plan, selection, { select, locate: state.isOutdated(plan) ? undefined : locate })
            : [
                state.addresses.task.busy
                  ? html`<p class="loading" role="status">${t("unplaced.looking")}</p>`
                  : unplacedPanel(scene, locate),
                listPanel(scene, selection, this.grouping, group),
              ]
        }
        ${selection.caregiver ? nothing : planHistory(state)}
      </aside>
      ${this.map.show(scene, selection, this.grouping)}
      ${guard([scene.routes, selection], () => (scene.routes.length ? timeline(scene, selection, select) : nothing))}
    </div>`;
  }

  private news(plan: Plan): TemplateResult | typeof nothing {
    if (isRunning(plan)) {
      return html`<div class="notice progress" role="status">
        ${t(`status.${plan.status}`)}${plan.totals ? ` ${t("status.best")}` : ""}
        <progress aria-label=${t("progress")} value=${plan.progress || nothing}></progress>
      </div>`;
    }
    if (plan.status === "failed")
      return html`<p class="notice bad" role="alert">${t("status.failed")}: ${plan.failure}</p>`;
    if (plan.status === "cancelled") return html`<p class="notice" role="status">${t("status.cancelled")}</p>`;
    return this.state.isOutdated(plan) ? html`<p class="notice warn">${t("outdated.note")}</p>` : nothing;
  }

  private readonly select = (selection: Selection): void => {
    this.selection = selection;
    redraw();
    requestAnimationFrame(() => {
      for (const chosen of document.querySelectorAll(
        ".lane.selected, .timetable [aria-pressed=true], .left-out [aria-pressed=true]",
      )) {
        chosen.scrollIntoView({ block: "nearest" });
      }
    });
  };

  private open(dialog: View | undefined): void {
    this.dialog?.dispose?.();
    this.dialog = dialog;
    redraw();
  }

  private readonly close = (): void => this.open(undefined);
}
