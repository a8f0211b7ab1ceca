import { html, nothing, type TemplateResult } from "lit";
import { api, getAll } from "../core/api";
import { valueOf } from "../core/dialog";
import { nameOf } from "../core/format";
import { Task } from "../core/task";
import type { Entry } from "../core/types";
import { t } from "../words/words";
import { addLogin, type Login, loginPanel, userNameOf } from "./login-panel";

/** The part of a caregiver's form that gives them a login. */
export class CaregiverLogin {
  private readonly task = new Task();
  private logins: Login[] | undefined;
  private name: string;

  constructor(
    private readonly centre: string,
    private readonly caregiver: Entry,
  ) {
    this.name = userNameOf(nameOf(caregiver));
    this.task.run(async () => {
      const all = await getAll<Login>(api`/logins?caregiver=${caregiver.id}`);
      this.logins = all.filter(({ posts }) =>
        posts.some((post) => post.centre === centre && post.caregiver === caregiver.id),
      );
    });
  }

  render(): TemplateResult {
    const { logins, task } = this;
    return html`<fieldset class="item stack login">
      <legend class="unseen">${t("login")}</legend>
      ${logins?.map((login, at) => loginPanel(login, task, (changed) => (logins[at] = changed)))}
      ${logins?.length === 0 ? this.offer() : nothing}
      ${this.caregiver.retired && logins?.some(({ enabled }) => enabled) ? html`<p class="notice warn">${t("login.outlives")}</p>` : nothing}
      ${task.alert()} ${logins || task.problem ? nothing : html`<p class="loading">${t("loading")}</p>`}
    </fieldset>`;
  }

  private offer(): TemplateResult {
    const give = () =>
      this.task.run(async () => {
        this.logins = [await addLogin(this.name, [{ centre: this.centre, caregiver: this.caregiver.id }])];
      });
    // Enter would save the caregiver's form, within which this lies.
    const enter = (event: KeyboardEvent) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      give();
    };
    return html`<div class="row">
      <span class="cause">${t("login.none")}</span>
      <input
        aria-label=${t("login.user")}
        .value=${this.name}
        @input=${(event: Event) => (this.name = valueOf(event))}
        @keydown=${enter}
      />
      <button type="button" ?disabled=${this.task.busy} @click=${give}>${t("login.give")}</button>
    </div>`;
  }
}
