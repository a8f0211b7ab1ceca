import { html, nothing, type TemplateResult } from "lit";
import { api, get, post } from "../core/api";
import type { Task } from "../core/task";
import type { Account, Schema } from "../core/types";
import { t } from "../words/words";

export type Login = Schema<"Login">;
export type Post = Schema<"Post">;

/** A name such as "Ayşe Öz" as a user name: ayse.oz. */
export function userNameOf(name: string): string {
  const plain = name.toLowerCase().replace(/ı/g, "i").replace(/ß/g, "ss").normalize("NFKD").replace(/\p{M}/gu, "");
  return plain.match(/[a-z0-9]+/g)?.join(".") ?? "";
}

export async function addLogin(name: string, posts: Post[]): Promise<Login> {
  const { tenant } = await get<Account>(api`/me`);
  const user = `${name.trim().toLowerCase().replace(`@${tenant}`, "")}@${tenant}`;
  return post<Login>(api`/logins/${user}`, { posts });
}

export function stateOf({ enabled, fresh }: Login): TemplateResult {
  const [tone, word] = !enabled
    ? (["bad", "disabled"] as const)
    : fresh
      ? (["warn", "fresh"] as const)
      : (["good", "enabled"] as const);
  return html`<span class="badge ${tone}">${t(`login.${word}`)}</span>`;
}

/** One login's state, its first password while that is known, and what an admin may do to it at once. */
export function loginPanel(login: Login, task: Task, onChange: (login: Login) => void): TemplateResult {
  const { user, enabled, managed, password } = login;
  const act = (action: "password" | "disable" | "enable") => () => {
    if (action === "enable" || confirm(t(`login.${action}.sure`, { user })))
      task.run(async () => onChange(await post<Login>(api`/logins/${user}/${action}`)));
  };
  const turn = enabled ? "disable" : "enable";
  return html`<div class="row">
      <b>${user}</b> ${stateOf(login)}
      ${
        managed
          ? html`<button type="button" ?disabled=${task.busy} @click=${act("password")}>${t("login.password")}</button>
              <button type="button" ?disabled=${task.busy} @click=${act(turn)}>${t(`login.${turn}`)}</button>`
          : html`<span class="hint">${t("login.operators")}</span>`
      }
    </div>
    ${
      password
        ? html`<div class="first-password" role="status">
            <dl>
              <dt>${t("login.address")}</dt>
              <dd>${location.origin}</dd>
              <dt>${t("login.user")}</dt>
              <dd><code>${user}</code></dd>
              <dt>${t("login.first")}</dt>
              <dd><code>${password}</code></dd>
            </dl>
            ${t("login.first.note")}
          </div>`
        : nothing
    }`;
}
