import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { AuditScreen } from "../audit/audit-screen";
import { BoardScreen } from "../board/board-screen";
import { api, getAll } from "../core/api";
import { valueOf } from "../core/dialog";
import { nameOf, today } from "../core/format";
import { redraw, type View } from "../core/redraw";
import { Task } from "../core/task";
import type { Account, Centre } from "../core/types";
import { DayScreen } from "../day/day-screen";
import { RegisterScreen } from "../registers/register-screen";
import { isRegister, REGISTERS } from "../registers/registers";
import { MyDayScreen } from "../rounds/my-day-screen";
import { PrintScreen } from "../rounds/print-screen";
import { chooseLanguage, language, t } from "../words/words";
import { currentAddress, go, link } from "./address";
import { Session } from "./session";

const PLANNER_TABS = ["day", "board", "patients", "caregivers", "vehicles"] as const;
const ADMIN_TABS = [...PLANNER_TABS, "centres", "services", "skills", "audit"] as const;
const LAST_CENTRE = "homerounds.centre";

/** The frame around every screen, and the choice of screen. */
export class App implements View {
  private readonly task = new Task();
  private readonly session = new Session((farewell) => {
    this.account = this.centre = undefined;
    this.screen?.dispose?.();
    this.screen = farewell;
    redraw();
  });
  private account: Account | undefined;
  private centres: Centre[] = [];
  private centre: Centre | undefined;
  private tab = "";
  private screen: View | undefined;

  constructor() {
    addEventListener("hashchange", ({ oldURL }) => {
      if (!this.screen?.hasUnsaved?.() || confirm(t("list.discard"))) this.open();
      else {
        history.pushState(null, "", oldURL);
        redraw();
      }
    });
    addEventListener("beforeunload", (event) => {
      if (this.screen?.hasUnsaved?.()) event.preventDefault();
    });
    this.task.run(async () => {
      this.account = await this.session.open();
      await this.loadCentres();
      this.open();
    });
  }

  render(): TemplateResult {
    const { date } = currentAddress();
    return html`<header class="top">
        <a class="brand" href="#/"><img src="/icon.svg" alt="" width="28" height="28" />Homerounds</a>
        ${this.centrePicker()}
        <nav aria-label=${t("navigation")}>
          ${this.tabs().map(
            (screen) =>
              html`<a
                href=${link({ screen, centre: this.centre?.id, date })}
                aria-current=${screen === this.tab ? "page" : nothing}
                >${t(`tab.${screen}`)}</a
              >`,
          )}
        </nav>
        <select aria-label=${t("language")} @change=${(event: Event) => chooseLanguage(valueOf(event))}>
          <option value="en" lang="en" ?selected=${language === "en"}>English</option>
          <option value="tr" lang="tr" ?selected=${language === "tr"}>Türkçe</option>
        </select>
        ${this.session.ended ? nothing : html`<a class="sign-out" href="/sign-out" title=${this.account?.user ?? ""} @click=${this.signOut}>${t("signOut")}</a>`}
      </header>
      ${this.session.notice()}
      <main>${this.screen?.render() ?? this.task.placeholder()}</main>`;
  }

  private readonly signOut = (event: Event): void => {
    event.preventDefault();
    if (!this.screen?.hasUnsaved?.() || confirm(t("list.discard"))) void this.session.signOut();
  };

  private centrePicker(): TemplateResult | typeof nothing {
    if (!this.centre) return nothing;
    return html`<select
      class="centre"
      aria-label=${t("centre")}
      @change=${(event: Event) => go({ centre: valueOf(event), plan: undefined })}
    >
      ${this.centres.map((centre) => html`<option value=${centre.id} .selected=${live(centre === this.centre)}>${nameOf(centre)}</option>`)}
    </select>`;
  }

  private tabs(): ((typeof ADMIN_TABS)[number] | "mine")[] {
    const plans = this.has("admin") ? ADMIN_TABS : this.plans() ? PLANNER_TABS : [];
    return this.has("caregiver") ? [...plans, "mine"] : [...plans];
  }

  /** A planner with no centre yet is told so, but one who only gives care goes straight to their round. */
  private plans(): boolean {
    const posts = this.account?.posts ?? [];
    return posts.some((post) => post.planner) || (this.has("planner") && !posts.some((post) => post.caregiver));
  }

  private has(role: string): boolean {
    return this.account?.roles.includes(role) ?? false;
  }

  private async loadCentres(): Promise<void> {
    if (this.has("admin") || this.plans()) this.centres = await getAll<Centre>(api`/centres`);
    const wanted = currentAddress().centre ?? localStorage.getItem(LAST_CENTRE);
    this.centre = this.centres.find((centre) => centre.id === wanted) ?? this.centres[0];
  }

  private open(): void {
    if (!this.account) return;
    const address = currentAddress();
    this.centre = this.centres.find((centre) => centre.id === address.centre) ?? this.centre;
    if (this.centre) localStorage.setItem(LAST_CENTRE, this.centre.id);
    const tab = this.tabs().find((known) => known === address.screen) ?? this.tabs()[0] ?? "mine";
    this.tab = tab;
    document.title = `${t(`tab.${tab}`)} · Homerounds`;
    this.screen?.dispose?.();
    this.screen =
      address.screen === "print" && address.plan ? new PrintScreen(address.plan) : this.screenFor(tab, address.date);
    redraw();
  }

  private screenFor(tab: string, chosen: string | undefined): View {
    if (tab === "mine") return new MyDayScreen(this.session.phone, chosen);
    const date = chosen ?? today(this.centre?.timeZone);
    if (tab === "audit") return new AuditScreen();
    if (tab === "board") return new BoardScreen(date);
    if (isRegister(tab) && (this.centre || !REGISTERS[tab].ofCentre)) {
      return new RegisterScreen(tab, this.centre, this.has("admin"), () => this.task.run(() => this.loadCentres()));
    }
    return this.centre ? new DayScreen(this.centre, date) : { render: () => this.noCentre() };
  }

  private noCentre(): TemplateResult {
    return html`<div class="empty">
      <h1>${t("noCentre")}</h1>
      ${this.has("admin") ? html`<a class="button primary" href=${link({ screen: "centres" })}>${t("noCentre.add")}</a>` : html`<p>${t("noCentre.ask")}</p>`}
    </div>`;
  }
}
