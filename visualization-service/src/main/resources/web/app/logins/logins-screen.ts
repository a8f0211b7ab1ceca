import { html, nothing, type TemplateResult } from "lit";
import { api, getAll } from "../core/api";
import { valueOf } from "../core/dialog";
import { nameOf } from "../core/format";
import { redraw, type View } from "../core/redraw";
import { Task } from "../core/task";
import type { Centre, Entry } from "../core/types";
import { language, t } from "../words/words";
import { LoginDialog } from "./login-dialog";
import { type Login, type Post, stateOf } from "./login-panel";

/** The tenant's accounts. */
export class LoginsScreen implements View {
  private readonly task = new Task();
  private readonly caregivers = new Map<string, Entry[]>();
  private logins: Login[] | undefined;
  private words = "";
  private dialog: View | undefined;

  constructor(private readonly centres: Centre[]) {
    this.task.run(async () => {
      for (const { id } of centres) this.caregivers.set(id, await getAll<Entry>(api`/centres/${id}/caregivers`));
      await this.load();
    });
  }

  render(): TemplateResult {
    const narrow = (event: Event) => {
      this.words = valueOf(event).toLocaleLowerCase(language);
      redraw();
    };
    return html`<div class="toolbar">
        <div class="heading"><h1>${t("tab.logins")}</h1></div>
        <input type="search" aria-label=${t("search")} placeholder=${t("search")} @input=${narrow} />
        <button class="primary" ?disabled=${!this.logins} @click=${() => this.edit(undefined)}>
          ${t("login.add")}
        </button>
      </div>
      ${this.logins ? html`<div class="sheet">${this.task.alert()} ${this.table(this.logins)}</div>` : this.task.placeholder()}
      ${this.dialog?.render() ?? nothing}`;
  }

  private table(logins: Login[]): TemplateResult {
    const rows = logins
      .map((login) => ({
        login,
        posts: login.admin ? [t("login.admin")] : login.posts.map((post) => this.describe(post)),
      }))
      .filter(({ login, posts }) => [login.user, ...posts].join(" ").toLocaleLowerCase(language).includes(this.words));
    return html`<table>
      <thead>
        <tr>
          ${[t("login.user"), t("login.posts"), t("login.state")].map((label) => html`<th scope="col">${label}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          ({ login, posts }) =>
            html`<tr>
              <th scope="row"><button class="link" @click=${() => this.edit(login)}>${login.user}</button></th>
              <td>${posts.map((post) => html`<div>${post}</div>`)}</td>
              <td>${stateOf(login)}</td>
            </tr>`,
        )}
      </tbody>
    </table>`;
  }

  private describe({ centre, planner, caregiver }: Post): string {
    const entry = this.caregivers.get(centre)?.find(({ id }) => id === caregiver);
    const cares =
      caregiver && t(entry ? "login.caregiver" : "login.unregistered", { name: nameOf(entry ?? { id: caregiver }) });
    const roles = [planner && t("login.planner"), cares].filter(Boolean).join(", ");
    return `${nameOf(this.centres.find(({ id }) => id === centre) ?? { id: centre })}: ${roles}`;
  }

  private async load(): Promise<void> {
    this.logins = await getAll<Login>(api`/logins`);
  }

  private edit(login: Login | undefined): void {
    this.dialog = new LoginDialog(login, this.centres, this.caregivers, () => {
      this.dialog = undefined;
      this.task.run(() => this.load());
    });
    redraw();
  }
}
