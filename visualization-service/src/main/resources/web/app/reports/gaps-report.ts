import { html, nothing, type TemplateResult } from "lit";
import { valueOf } from "../core/dialog";
import { nameOf } from "../core/format";
import type { Schema } from "../core/types";
import { t } from "../words/words";
import { label, number } from "./figure";
import { choice, nothingYet, Report, section } from "./report";

type Gaps = Schema<"Gaps">;
type Rows = Schema<"GapFigures">;
type Answer = Rows & { by: "skill" | "centre"; skills: Gaps[] };

const ANY_HOUR = 24;
const MOST_ROWS = 30;

/** When care is left out, over when hours lie unused. */
export class GapsReport extends Report<Answer> {
  private by: Answer["by"] = "skill";
  private skill = "";

  protected async ask(): Promise<Answer> {
    const { by, skill } = this;
    const skills = this.fetch<Rows>("gaps");
    const [all, rows] = await Promise.all([skills, by === "skill" ? skills : this.fetch<Rows>("gaps", { by, skill })]);
    return { ...rows, by, skills: all.items };
  }

  protected show({ by, items, skills }: Answer): TemplateResult {
    if (!skills.length) return nothingYet();
    const hours = Array.from({ length: ANY_HOUR + 1 }, (_, hour) => hour).filter((hour) =>
      skills.some((gaps) => gaps.leftOut[hour] !== 0 || gaps.unusedSeconds[hour] !== 0),
    );
    const leftOut = (gaps: Gaps, hour: number, count: number) => {
      const filter = { measure: "leftOut", hour: String(hour), skill: by === "skill" ? gaps.id : this.skill };
      const title = `${label("leftOut")}: ${name(gaps)}, ${hourName(hour)}`;
      const behind = { title, filter, count, centre: by === "centre" ? gaps.id : undefined };
      return html`<button class="link" @click=${() => this.desk.open(behind)}>${number(count)}</button>`;
    };
    const unused = (_: Gaps, __: number, seconds: number) => number(seconds / 3600, seconds < 36_000 ? 1 : 0);
    return html`${section(t("reports.leftOut"), this.controls(by, skills), heat(by, items, hours, "leftOut", leftOut))}
    ${section(
      t("reports.unused"),
      nothing,
      html`${heat(by, items, hours, "unusedSeconds", unused)}
        <p class="hint">${t("reports.gapsHint")}</p>`,
    )}`;
  }

  private controls(by: Answer["by"], skills: Gaps[]): unknown[] {
    const ask = (way: Answer["by"], skill: string) => {
      this.by = way;
      this.skill = skill;
      this.load();
    };
    const picker = html`<select
      aria-label=${t("reports.by.skill")}
      @change=${(event: Event) => ask(by, valueOf(event))}
    >
      ${skills.map((gaps) => html`<option value=${gaps.id} .selected=${gaps.id === this.skill}>${name(gaps)}</option>`)}
    </select>`;
    const ways = choice(
      t("reports.by"),
      ["skill", "centre"] as const,
      by,
      (way) => t(`reports.by.${way}`),
      (way) => ask(way, this.skill),
    );
    return [by === "centre" ? picker : nothing, this.desk.question.centre ? nothing : ways, this.csv("gaps")];
  }
}

function name(gaps: Gaps): string {
  return gaps.id ? nameOf(gaps) : t("reports.anySkill");
}

function hourName(hour: number): string {
  return hour === ANY_HOUR ? t("reports.anyHour") : `${String(hour).padStart(2, "0")}:00`;
}

/** The rows with the most come first. */
function heat(
  by: Answer["by"],
  all: Gaps[],
  hours: number[],
  list: "leftOut" | "unusedSeconds",
  text: (gaps: Gaps, hour: number, amount: number) => unknown,
): TemplateResult {
  const total = (gaps: Gaps) => gaps[list].reduce((sum, amount) => sum + amount, 0);
  const rows = [...all].sort((one, other) => total(other) - total(one)).slice(0, MOST_ROWS);
  const most = Math.max(1, ...rows.flatMap((gaps) => gaps[list]));
  const cell = (gaps: Gaps, hour: number) => {
    const amount = gaps[list][hour] ?? 0;
    return html`<td .style=${`--heat: ${amount / most}`}>${amount ? text(gaps, hour, amount) : ""}</td>`;
  };
  return html`<div class="scrolls" tabindex="0">
      <table class="heat ${list}">
        <thead>
          <tr>
            <th scope="col">${t(`reports.by.${by}`)}</th>
            ${hours.map((hour) => html`<th scope="col">${hourName(hour)}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${rows.map(
            (gaps) =>
              html`<tr>
                <th scope="row">${name(gaps)}</th>
                ${hours.map((hour) => cell(gaps, hour))}
              </tr>`,
          )}
        </tbody>
      </table>
    </div>
    ${all.length > rows.length ? html`<p class="hint">${t("reports.mostRows", { shown: rows.length, all: all.length })}</p>` : nothing}`;
}
