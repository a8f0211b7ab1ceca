import { html, nothing, type TemplateResult } from "lit";
import { get } from "../core/api";
import { clock, dates, nameOf } from "../core/format";
import type { View } from "../core/redraw";
import { Task } from "../core/task";
import type { Page, Schema } from "../core/types";
import { t } from "../words/words";
import type { People, Span } from "./span";

type Diary = Schema<"Diary">;

const DAY = dates({ weekday: "long", day: "numeric", month: "long" });

/** The published week of one person or of all, each on paper of their own. */
export class DiariesScreen implements View {
  private readonly task = new Task();
  private diaries: Diary[] | undefined;

  constructor(
    private readonly span: Span,
    private readonly of: People,
    private readonly who: string | undefined,
  ) {
    this.task.run(async () => {
      this.diaries =
        who === undefined
          ? (await get<Page<Diary>>(span.diaries(of))).items
          : [await get<Diary>(span.diaries(of, who))];
    });
  }

  render(): TemplateResult {
    const { span, of, who, diaries } = this;
    return html`<div class="toolbar">
        <a href=${span.link({ of, who })}>‹ ${t("tab.week")}</a>
        <div class="heading">
          <h1>${t(`diary.${of}`)}</h1>
          <small>${t("week.paper.published")}</small>
        </div>
        <button class="primary" ?disabled=${!diaries?.length} @click=${() => print()}>${t("print")}</button>
      </div>
      ${diaries ? html`<div class="sheet narrow paper">${diaries.map((diary) => this.sheet(diary))}</div>` : this.task.placeholder()}`;
  }

  private sheet(diary: Diary): TemplateResult {
    const { span, of } = this;
    return html`<article class="diary ${of}">
      <h2>${nameOf(diary)}</h2>
      <p class="hint">${t(`diary.${of}`)} · ${span.title} · ${nameOf(span.centre)}</p>
      ${diary.days.map((day) => this.day(day))}
      <p class="hint">${t(`diary.${of}.note`)}</p>
    </article>`;
  }

  private day({ date, published, start, end, visits }: Diary["days"][number]): TemplateResult {
    return html`<section>
      <h3>
        ${DAY.format(Date.parse(date))} ${start && end ? html`<small>${clock(start)}–${clock(end)}</small>` : nothing}
      </h3>
      ${visits.length ? nothing : html`<p class="hint">${t(published ? "diary.none" : "diary.unpublished")}</p>`}
      ${visits.map(
        (visit) =>
          html`<p>
            <time>${visit.start && visit.end ? `${clock(visit.start)}–${clock(visit.end)}` : ""}</time>
            <b>${visit.name ?? t("diary.unarranged")}</b>
            <span>${[visit.service, visit.address].filter(Boolean).join(" · ")}</span>
          </p>`,
      )}
    </section>`;
  }
}
