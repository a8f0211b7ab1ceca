import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { brokenRules } from "../change/broken-rules";
import { ChangesPanel } from "../change/changes-panel";
import { Drag } from "../change/drag";
import { Edit } from "../change/edit";
import { EditPanel } from "../change/edit-panel";
import { ImportDialog } from "../change/import-dialog";
import { ReplanDialog } from "../change/replan-dialog";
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
import { planAround, toolbar } from "./toolbar";

/** One centre's day: its list, its plans, the map and the timeline. */
export class DayScreen implements View {
  private readonly state: DayState;
  private readonly map: DayMap;
  private selection: Selection = {};
  private grouping: Grouping = "area";
  private dialog: View | undefined;
  private editing: EditPanel | undefined;
  private changes: ChangesPanel | undefined;
  private drag: Drag | undefined;

  constructor(centre: Centre, date: string) {
    this.state = new DayState(centre, date);
    this.map = new DayMap(centre, this.select);
  }

  render(): TemplateResult {
    const { state } = this;
    this.followPlan();
    const importer = () => this.open(new ListDialog(state, "import", this.close));
    const editor = () => this.open(new ListDialog(state, "edit", this.close));
    const body = !state.loaded
      ? state.task.placeholder()
      : state.scene
        ? this.workspace(this.editing?.edit.scene ?? state.scene)
        : emptyDay(state, importer);

    return html`${toolbar(state, this.editing?.edit.changed ? undefined : { importer, editor })} ${body}
    ${this.dialog?.render()} ${this.drag?.render()}`;
  }

  hasUnsaved(): boolean {
    return (this.editing?.edit.changed ?? false) || (this.dialog?.hasUnsaved?.() ?? false);
  }

  dispose(): void {
    this.state.dispose();
    this.map.dispose();
    this.dialog?.dispose?.();
    this.drag?.dispose();
  }

  /** A plan that is done can be changed by hand, and shows what sets it apart from the one it came from. */
  private followPlan(): void {
    const { state } = this;
    const { scene } = state;
    const plan = scene?.plan?.status === "done" ? scene.plan : undefined;
    if (!scene || !plan) {
      this.editing = this.changes = undefined;
    } else if (this.editing?.edit.plan.id === plan.id) {
      this.editing.edit.base = scene;
    } else {
      this.editing = new EditPanel(new Edit(scene, plan, () => state.nowFor(plan)), this.select, (saved, around) => {
        state.adopt(saved);
        if (around) planAround(state, saved);
      });
      // Caregivers know the published plan, so that is the one to tell them changes from.
      const told = plan.origin === "import" || state.published?.id === plan.id ? undefined : state.published?.id;
      this.changes = plan.basedOn ? new ChangesPanel(scene, plan, told ?? plan.basedOn) : undefined;
    }
  }

  private workspace(scene: Scene): TemplateResult {
    const { state, select, editing, drag } = this;
    const { plan } = scene;
    const edit = editing?.edit;
    // The chosen visit stays chosen wherever it goes, as it does on undoing a move.
    if (this.selection.visit !== undefined && scene.planned) {
      const caregiver = scene.bookingOf(this.selection.visit)?.caregiver;
      if (caregiver !== this.selection.caregiver) this.selection = { ...this.selection, caregiver };
    } else if (
      this.selection.caregiver &&
      !scene.routes.some(({ caregiver }) => caregiver === this.selection.caregiver)
    ) {
      this.selection = {};
    }
    const { selection } = this;
    const locate = (visit: string) =>
      this.open(new LocateDialog(state, state.stored?.value ?? scene.day, scene.visit(visit), this.close));
    const group = (by: Grouping) => {
      this.grouping = by;
      redraw();
    };
    const compare = edit && (() => this.open(new ImportDialog(state, edit.plan, this.close)));
    const overview = !selection.caregiver && !edit?.changed;
    const lanes = () =>
      scene.routes.length ? timeline(scene, selection, { select, edit, grab: this.grab, drag }) : nothing;
    return html`<div class="workspace">
      <aside aria-label=${t("details")}>
        ${state.task.alert()} ${state.addresses.task.alert()}
        ${plan ? this.news(plan) : html`<p class="notice">${t("plan.hint")}</p>`}
        <div class="by-hand">
          ${editing?.summary()}${brokenRules(scene)}${selection.visit === undefined ? nothing : editing?.controls(selection.visit)}
        </div>
        ${overview ? this.replanning() : nothing}
        ${
          plan && scene.planned
            ? planPanel(
                scene,
                plan,
                selection,
                { select, locate: state.isOutdated(plan) || edit?.changed ? undefined : locate },
                overview ? this.changes?.render() : nothing,
              )
            : [
                state.addresses.task.busy
                  ? html`<p class="loading" role="status">${t("unplaced.looking")}</p>`
                  : unplacedPanel(scene, locate),
                listPanel(scene, selection, this.grouping, group),
              ]
        }
        ${overview ? planHistory(state, compare) : nothing}
      </aside>
      ${this.map.show(scene, selection, this.grouping)}
      ${guard([scene.routes, scene.done, selection, edit, drag?.target], lanes)}
    </div>`;
  }

  /** From the plan on show, or else from the one that the caregivers have. */
  private replanning(): TemplateResult | typeof nothing {
    const { state } = this;
    const base = this.editing?.edit.plan ?? state.published;
    const day = state.stored?.value;
    if (!base || !day || state.running) return nothing;
    return html`<button @click=${() => this.open(new ReplanDialog(state, day, base, this.close))}>
      ${t("replan.open")}
    </button>`;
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

  private readonly grab = (visit: string, press: PointerEvent): void => {
    const edit = this.editing?.edit;
    if (!edit || press.button !== 0 || this.drag) return;
    this.drag = new Drag(edit, visit, press, (moved) => {
      this.drag = undefined;
      if (moved) this.select(moved);
      redraw();
    });
  };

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
