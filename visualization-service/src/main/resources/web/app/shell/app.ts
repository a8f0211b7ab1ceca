import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { api, getAll } from "../core/api";
import { valueOf } from "../core/dialog";
import { nameOf, today } from "../core/format";
import { redraw, type View } from "../core/redraw";
import { Task } from "../core/task";
import type { Account, Centre } from "../core/types";
import { PrintScreen } from "../rounds/print-screen";
import { Search } from "../search/search";
import { chooseLanguage, language, t } from "../words/words";
import { currentAddress, forgetFind, go, link } from "./address";
import { rail, settingsTabs } from "./navigation";
import { type Screen, SCREENS } from "./screens";
import { Session } from "./session";

const LAST_CENTRE = "homerounds.centre";

/** The frame around every screen, and the choice of screen. */
export class App implements View {
  private readonly task = new Task();
  private readonly search = new Search();
  private readonly session = new Session((farewell) => {
    this.account = this.centre = this.tab = undefined;
    this.screen?.dispose?.();
    this.screen = farewell;
    redraw();
  });
  private account: Account | undefined;
  private centres: Centre[] = [];
  private centre: Centre | undefined;
  private tab: Screen | undefined;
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
    const screens = this.screens();
    const to = ({ name }: Screen) => link({ screen: name, centre: this.centre?.id, date });
    return html`<header class="top">
        <a class="brand" href="#/"><img src="/icon.svg" alt="" width="28" height="28" />Homerounds</a>
        ${this.centrePicker()}
        ${this.centre ? this.search.render({ centre: this.centre.id, date: date ?? today(this.centre.timeZone), screen: this.screen }) : nothing}
        <select
          class="language"
          aria-label=${t("language")}
          @change=${(event: Event) => chooseLanguage(valueOf(event))}
        >
          <option value="en" lang="en" ?selected=${language === "en"}>English</option>
          <option value="tr" lang="tr" ?selected=${language === "tr"}>Türkçe</option>
        </select>
        ${this.session.ended ? nothing : html`<a class="sign-out" href="/sign-out" title=${this.account?.user ?? ""} @click=${this.signOut}>${t("signOut")}</a>`}
      </header>
      ${this.session.notice()} ${rail(screens, this.tab, to)}
      <main>${settingsTabs(screens, this.tab, to)}${this.screen?.render() ?? this.task.placeholder()}</main>`;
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
      @change=${(event: Event) => go({ centre: valueOf(event), plan: undefined, who: undefined })}
    >
      ${this.centres.map((centre) => html`<option value=${centre.id} .selected=${live(centre === this.centre)}>${nameOf(centre)}</option>`)}
    </select>`;
  }

  private screens(): Screen[] {
    return SCREENS.filter(({ role }) => (role === "planner" ? this.has("admin") || this.plans() : this.has(role)));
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
    const screens = this.screens();
    const named = (wanted: string) => screens.find(({ name }) => name === wanted);
    const tab = named(address.screen) ?? named("week") ?? SCREENS.find(({ name }) => name === "mine");
    this.tab = tab;
    if (tab) document.title = `${t(`tab.${tab.name}`)} · Homerounds`;
    this.screen?.dispose?.();
    this.screen =
      address.screen === "print" && address.plan
        ? new PrintScreen(address.plan)
        : tab?.open({
            account: this.account,
            admin: this.has("admin"),
            centres: this.centres,
            centre: this.centre,
            date: address.date ?? today(this.centre?.timeZone),
            address,
            phone: this.session.phone,
            reloadCentres: () => this.task.run(() => this.loadCentres()),
          });
    forgetFind();
    redraw();
  }
}
