import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { brokenRules } from "../change/broken-rules";
import { ChangesPanel } from "../change/changes-panel";
import { DayPublisher } from "../change/day-publisher";
import { Drag } from "../change/drag";
import { Edit } from "../change/edit";
import { EditPanel } from "../change/edit-panel";
import { groundsPanel } from "../change/grounds-panel";
import { ImportDialog } from "../change/import-dialog";
import { ReplanDialog } from "../change/replan-dialog";
import { WarningsDialog } from "../change/warnings-dialog";
import { nameOf } from "../core/format";
import { redraw, type View } from "../core/redraw";
import type { Centre, Plan } from "../core/types";
import { DifferencesDialog } from "../list/differences-dialog";
import { ListDialog } from "../list/list-dialog";
import { livePanel } from "../live/live-panel";
import { happened, type Standings } from "../live/progress";
import { ReportDialog } from "../live/report-dialog";
import { type Hit, hitsIn } from "../search/hits";
import { Timeline } from "../timeline/timeline";
import { LaterDays } from "../week/later-days";
import { t } from "../words/words";
import { coverage, gapsOf } from "./coverage";
import { DayMap } from "./day-map";
import { DayState } from "./day-state";
import { emptyDay } from "./empty-day";
import { listPanel, unplacedPanel } from "./list-panel";
import { LocateDialog } from "./locate-dialog";
import { notices } from "./notices";
import { Panes } from "./panes";
import { planHistory } from "./plan-history";
import { planPanel } from "./plan-panel";
import type { Grouping, Scene, Selection } from "./scene";
import { search, toolbar } from "./toolbar";
import { visitDetails } from "./visit-details";

const CHOSEN = ".timetable [aria-pressed=true], .left-out [aria-pressed=true], .visit-details";

/** One centre's day: its list, its plans, the map and the timeline. */
export class DayScreen implements View {
  private readonly state: DayState;
  private readonly map: DayMap;
  private readonly later: LaterDays;
  private readonly timeline = new Timeline();
  private readonly panes = new Panes();
  private revealed: Selection | undefined;
  private grouping: Grouping = "area";
  private dialog: View | undefined;
  private editing: EditPanel | undefined;
  private changes: ChangesPanel | undefined;
  private drag: Drag | undefined;

  constructor(
    centre: Centre,
    date: string,
    private selection: Selection,
  ) {
    this.state = new DayState(centre, date, () => this.unsaved || this.drag !== undefined);
    this.later = new LaterDays(this.state);
    this.map = new DayMap(centre, this.select);
  }

  render(): TemplateResult {
    const { state } = this;
    const { list } = state;
    this.followPlan();
    const importer = () => this.open(new ListDialog(state, "import", this.close));
    const editor = () => this.open(new ListDialog(state, "edit", this.close));
    const body = !state.loaded
      ? state.task.placeholder()
      : state.scene && list
        ? this.workspace(this.editing?.edit.scene ?? state.scene, list)
        : emptyDay(state, importer);

    return html`${toolbar(state, this.unsaved ? undefined : { importer, editor, publish: this.publish })} ${body}
    ${keyed(this.dialog, this.dialog?.render())} ${this.drag?.render()}`;
  }

  find(typed: string): Hit[] {
    const scene = this.editing?.edit.scene ?? this.state.scene;
    const added = this.state.stored?.value.visits.filter(({ id }) => !scene?.has(id)) ?? [];
    return scene ? hitsIn(scene.withVisits(added), typed, this.select) : [];
  }

  hasUnsaved(): boolean {
    return this.unsaved || (this.dialog?.hasUnsaved?.() ?? false);
  }

  dispose(): void {
    this.state.dispose();
    this.map.dispose();
    this.timeline.dispose();
    this.dialog?.dispose?.();
    this.drag?.dispose();
  }

  private get unsaved(): boolean {
    return this.editing?.edit.changed ?? false;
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
      this.editing = new EditPanel(
        new Edit(scene, plan, state.feed),
        this.select,
        (saved) => state.adopt(saved),
        () => search(state),
      );
      // Caregivers know the published plan, so that is the one to tell them changes from.
      const told = plan.origin === "import" || state.isPublished(plan) ? undefined : state.feed.published?.id;
      const since = told ?? plan.basedOn;
      this.changes = since ? new ChangesPanel(scene, plan, since) : undefined;
    }
  }

  private workspace(scene: Scene, list: Scene): TemplateResult {
    const { state, select, drag } = this;
    const { feed } = state;
    const edit = this.editing?.edit;
    this.keepChoice(scene);
    const { selection } = this;
    const standings = state.isPublished(scene.plan) && !this.unsaved ? feed.standings : happened(feed.standings, scene);
    const clock = feed.clockFor(scene.plan);
    const { timeline, panes } = this;
    const caregivers = timeline.filter.caregivers(scene, standings, selection.caregiver);
    const routes = scene.routes.filter(({ caregiver }) => caregivers.some(({ id }) => id === caregiver));
    const handling = { scene, selection, select, edit, grab: this.grab, drag, standings, clock };
    const timed = scene.routes.length > 0;
    this.reveal();
    const alertActions = {
      show: (visit: string) => select({ visit }),
      report: (visit: string) => this.open(new ReportDialog(state, list, visit, this.close)),
      replan: this.replanner(),
      later: (visit: string) => this.laterDays(list, visit),
    };
    return html`<div class="workspace">
      <aside aria-label=${t("details")}>${this.side(scene, list, standings)}</aside>
      <div class=${`stage ${timed ? `with-${panes.view}` : "with-map"}`} .style=${panes.style}>
        ${feed.live && feed.progress ? livePanel(feed.progress, list, alertActions) : nothing}
        ${this.map.show({ scene, selection, grouping: this.grouping, standings, routes })}
        ${timed ? [panes.divider(), timeline.render(handling, caregivers, feed.standings, panes.switches())] : nothing}
      </div>
    </div>`;
  }

  /** Scrolls to what was just chosen, once it is drawn. The lanes of a new timeline come a frame after it. */
  private reveal(): void {
    if (this.revealed === this.selection) return;
    this.revealed = this.selection;
    const scroll = () => {
      for (const chosen of document.querySelectorAll(CHOSEN)) chosen.scrollIntoView({ block: "nearest" });
      this.timeline.reveal();
    };
    const later = (frames: number) => requestAnimationFrame(() => (frames ? later(frames - 1) : scroll()));
    later(document.querySelector(".lane[data-caregiver]") ? 0 : 2);
  }

  /** The chosen visit stays chosen wherever it goes, as it does on undoing a move. */
  private keepChoice(scene: Scene): void {
    const { visit, caregiver: chosen } = this.selection;
    if (visit !== undefined && scene.planned) {
      const caregiver = scene.bookingOf(visit)?.caregiver;
      if (caregiver !== chosen) this.selection = { visit, caregiver };
    } else if (chosen && !scene.routes.some(({ caregiver }) => caregiver === chosen)) {
      this.selection = {};
    }
  }

  private side(scene: Scene, list: Scene, standings: Standings): TemplateResult {
    const { state, select, editing, selection, unsaved } = this;
    const { plan } = scene;
    const { grounds } = state;
    const overview = !selection.caregiver && !unsaved;
    const replan = overview ? this.replanner() : undefined;
    const showPublished = () => state.show(state.feed.published);
    const locate = (visit: string) => this.open(new LocateDialog(state, scene.visit(visit), this.close));
    const group = (by: Grouping) => {
      this.grouping = by;
      redraw();
    };
    const compare = editing && (() => this.open(new ImportDialog(state, editing.edit.plan, this.close)));
    const facts =
      grounds && overview
        ? groundsPanel(grounds, list, state.running ? undefined : (basis) => state.plan(basis))
        : nothing;
    const inPlan = scene.has(selection.visit ?? "");
    const gaps = gapsOf(state, scene, standings);
    const leftOut = new Set(plan?.unvisited?.map(({ visit }) => visit));
    const panels =
      plan && scene.planned
        ? planPanel(
            scene,
            plan,
            selection,
            {
              select,
              standings,
              later: (visit) => this.laterDays(list, visit),
              details: (visit) => this.details(scene, list, visit),
              locate: state.isOutdated(plan) || unsaved ? undefined : locate,
            },
            {
              coverage: coverage(state, plan, standings, gaps),
              due: list.day.visits.length,
              visited: list.day.visits.filter((visit) => !gaps.has(visit) && !leftOut.has(visit.id)).length,
              grounds: facts,
              changes: overview ? this.changes?.render(state.feed.published) : nothing,
            },
          )
        : [
            facts,
            state.addresses.task.busy
              ? html`<p class="loading" role="status">${t("unplaced.looking")}</p>`
              : unplacedPanel(scene, locate),
            listPanel(scene, selection, this.grouping, group),
          ];
    return html`${state.feed.poll.alert()} ${state.task.alert()} ${state.addresses.task.alert()} ${this.later.notice()}
      ${notices(state, plan, {
        unsaved,
        showPublished: () => (unsaved ? editing?.save(showPublished) : showPublished()),
        review: () => this.open(new DifferencesDialog(state, list, this.close)),
        plan: () => search(state),
      })}
      <div class="by-hand">
        ${editing?.summary()}${brokenRules(scene)}${selection.visit !== undefined && inPlan ? editing?.controls(selection.visit) : nothing}
      </div>
      ${
        selection.visit !== undefined && !inPlan && list.has(selection.visit)
          ? html`<section>
              <h2>${nameOf(list.visit(selection.visit))}</h2>
              ${this.details(scene, list, selection.visit)}
            </section>`
          : nothing
      }
      ${replan ? html`<button @click=${replan}>${t("replan.open")}</button>` : nothing} ${panels}
      ${overview ? planHistory(state, compare) : nothing}`;
  }

  /** The list has the newest notes and phone number, whatever the plan's age. */
  private details(scene: Scene, list: Scene, visit: string): TemplateResult {
    const { state } = this;
    const report = () => this.open(new ReportDialog(state, list, visit, this.close));
    return html`<div class="visit-details">
      ${visitDetails(scene, (list.has(visit) ? list : scene).visit(visit))}
      ${state.feed.standings.get(visit)?.caregiver && (state.feed.begun || state.feed.live) ? html`<button class="link" @click=${report}>${t("live.report")}</button>` : nothing}
    </div>`;
  }

  private laterDays(list: Scene, visit: string): TemplateResult | typeof nothing {
    return list.has(visit) && !this.unsaved && !this.state.running ? this.later.offer(list.visit(visit)) : nothing;
  }

  private replanner(): (() => void) | undefined {
    const { state } = this;
    const { list, grounds } = state;
    if (!list || !grounds?.from || state.running || this.unsaved) return undefined;
    return () => this.open(new ReplanDialog(state, list, grounds, this.close));
  }

  private readonly publish = (plan: Plan): void => {
    const { state } = this;
    const { scene } = state;
    state.task.run(async () => {
      const warnings = await state.publish(plan, []);
      if (scene && warnings.length)
        this.open(new WarningsDialog(new DayPublisher(state, scene, plan), warnings, this.close));
    });
  };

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
  };

  private open(dialog: View | undefined): void {
    this.dialog?.dispose?.();
    this.dialog = dialog;
    redraw();
  }

  private readonly close = (): void => this.open(undefined);
}
