import { html, nothing, type TemplateResult } from "lit";
import { api, call } from "../core/api";
import { closeDialog, dialog, valueOf } from "../core/dialog";
import { nameOf } from "../core/format";
import type { View } from "../core/redraw";
import { Task } from "../core/task";
import type { Centre, Entry } from "../core/types";
import { options } from "../imports/matching";
import { t } from "../words/words";
import { addLogin, type Login, loginPanel, type Post } from "./login-panel";

/** Adds a login, or changes what it is in each centre. */
export class LoginDialog implements View {
  private readonly task = new Task();
  private readonly posts: Post[];
  private name = "";

  constructor(
    private login: Login | undefined,
    private readonly centres: Centre[],
    private readonly caregivers: Map<string, Entry[]>,
    private readonly onClose: () => void,
  ) {
    const held = structuredClone(login?.posts ?? []);
    const ids = new Set([...centres.map(({ id }) => id), ...held.map(({ centre }) => centre)]);
    this.posts = [...ids].map((centre) => held.find((post) => post.centre === centre) ?? { centre, planner: false });
  }

  render(): TemplateResult {
    const { login, task } = this;
    const open = login?.managed ?? true;
    const content = html`<form @submit=${(event: Event) => this.save(event)}>
      <div class="body">
        ${
          login
            ? loginPanel(login, task, (changed) => (this.login = changed))
            : html`<div class="fields">
                <label
                  >${t("login.user")}<input
                    required
                    autocapitalize="none"
                    @input=${(event: Event) => (this.name = valueOf(event))}
                /></label>
              </div>`
        }
        <table>
          <thead>
            <tr>
              ${[t("centre"), t("login.plans"), t("login.caresAs")].map((label) => html`<th scope="col">${label}</th>`)}
            </tr>
          </thead>
          <tbody>
            ${this.posts.map((post) => this.row(post, open))}
          </tbody>
        </table>
      </div>
      ${open ? html`<footer>${task.alert()}<button class="primary" ?disabled=${task.busy}>${t(login ? "save" : "login.add")}</button></footer>` : nothing}
    </form>`;
    return dialog(t(login ? "login" : "login.add"), "narrow", this.onClose, content);
  }

  private row(post: Post, open: boolean): TemplateResult {
    const centre = nameOf(this.centres.find(({ id }) => id === post.centre) ?? { id: post.centre });
    const names = new Map(
      (this.caregivers.get(post.centre) ?? []).map((caregiver) => [caregiver.id, nameOf(caregiver)]),
    );
    if (post.caregiver && !names.has(post.caregiver)) names.set(post.caregiver, post.caregiver);
    return html`<tr>
      <th scope="row">${centre}</th>
      <td>
        <input
          type="checkbox"
          aria-label=${`${t("login.plans")}: ${centre}`}
          ?disabled=${!open}
          .checked=${post.planner ?? false}
          @change=${() => (post.planner = !post.planner)}
        />
      </td>
      <td>
        <select
          aria-label=${`${t("login.caresAs")}: ${centre}`}
          ?disabled=${!open}
          @change=${(event: Event) => (post.caregiver = valueOf(event) || undefined)}
        >
          ${options([["", "–"], ...names], post.caregiver ?? "")}
        </select>
      </td>
    </tr>`;
  }

  private save(event: Event): void {
    event.preventDefault();
    const posts = this.posts.filter((post) => post.planner === true || post.caregiver);
    this.task.run(async () => {
      if (this.login) {
        await call("PUT", api`/logins/${this.login.user}`, { posts });
        closeDialog();
      } else this.login = await addLogin(this.name, posts);
    });
  }
}
