import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { api, get, unlessMissing } from "../core/api";
import { valueOf } from "../core/dialog";
import { longDate, nameOf } from "../core/format";
import { icon } from "../core/icons";
import { redraw, type View } from "../core/redraw";
import { Task } from "../core/task";
import type { Day, Page, Schema } from "../core/types";
import { Scene } from "../day/scene";
import { link } from "../shell/address";
import { t } from "../words/words";
import { type Hit, hitsIn } from "./hits";

const MOST_OF_THE_DAY = 8;
const MOST_OF_A_REGISTER = 5;
const TYPING_PAUSE_MILLIS = 120;
const REGISTERS = ["patients", "caregivers"] as const;

interface Group {
  title: string;
  hits: Hit[];
  more: boolean;
}

/** Where to look. */
interface Scope {
  centre: string;
  date: string;
  screen: View | undefined;
}

/** Finds a person in the day, its list and the registers, from any screen. The day answers at once, with no call. */
export class Search {
  private readonly task = new Task();
  private typed = "";
  private active = 0;
  private timer: number | undefined;
  private turn = 0;
  /** The day's list, for a screen that holds none. */
  private list: Scene | undefined;
  private registers: Group[] = [];
  private asked: string | undefined;

  constructor() {
    addEventListener("keydown", (event) => {
      const typing = (event.target as Element).matches("input, textarea, select") || document.querySelector("dialog");
      if (event.key !== "/" || typing) return;
      event.preventDefault();
      document.querySelector<HTMLElement>(".search input")?.focus();
    });
  }

  render(scope: Scope): TemplateResult {
    const open = this.typed.trim() !== "";
    const groups = open ? [this.ofTheDay(scope), ...this.registers].filter(({ hits }) => hits.length) : [];
    const hits = groups.flatMap((group) => group.hits);
    const active = hits[this.active];
    const option = (hit: Hit) =>
      html`<div
        id=${`hit-${hits.indexOf(hit)}`}
        role="option"
        aria-selected=${hit === active}
        @click=${() => this.take(hit)}
      >
        <b>${hit.title}</b><small class=${hit.bad ? "fault" : ""}>${hit.note}</small>
      </div>`;
    const waiting = this.task.busy || this.asked !== this.typed;
    const status = groups.some(({ more }) => more)
      ? t("search.more")
      : hits.length || this.task.problem
        ? ""
        : t(waiting ? "loading" : "register.noMatch");
    return html`<div class="search" role="search">
      ${icon("search")}
      <input
        role="combobox"
        autocomplete="off"
        spellcheck="false"
        aria-label=${t("search.everywhere")}
        placeholder=${t("search.everywhere")}
        aria-expanded=${hits.length > 0}
        aria-controls="hits"
        aria-activedescendant=${active ? `hit-${this.active}` : nothing}
        .value=${live(this.typed)}
        @input=${(event: Event) => this.type(valueOf(event), scope)}
        @keydown=${(event: KeyboardEvent) => this.press(event, hits)}
        @blur=${() => document.hasFocus() && this.clear()}
      />
      <div class="hits" ?hidden=${!open} @mousedown=${(event: Event) => event.preventDefault()}>
        <div id="hits" role="listbox" aria-label=${t("search.found")} ?hidden=${!hits.length}>
          ${groups.map(
            ({ title, hits }) =>
              html`<div role="group" aria-label=${title}>
                <p aria-hidden="true">${title}</p>
                ${hits.map(option)}
              </div>`,
          )}
        </div>
        <p role="status">${status}</p>
        ${this.task.alert()}
      </div>
    </div>`;
  }

  private ofTheDay({ centre, date, screen }: Scope): Group {
    const elsewhere = () =>
      this.list &&
      hitsIn(this.list, this.typed, (chosen) => (location.hash = link({ screen: "day", centre, date, ...chosen })));
    const hits = screen?.find?.(this.typed) ?? elsewhere() ?? [];
    return { title: longDate(date), hits: hits.slice(0, MOST_OF_THE_DAY), more: hits.length > MOST_OF_THE_DAY };
  }

  private type(typed: string, scope: Scope): void {
    this.typed = typed;
    this.active = 0;
    // Enter must never open what an earlier word found.
    this.registers = [];
    const turn = ++this.turn;
    clearTimeout(this.timer);
    if (typed.trim()) this.timer = setTimeout(() => this.task.run(() => this.ask(scope, turn)), TYPING_PAUSE_MILLIS);
    redraw();
  }

  private async ask({ centre, date, screen }: Scope, turn: number): Promise<void> {
    const register = async (name: (typeof REGISTERS)[number]): Promise<Group> => {
      const { items, nextOffset } = await get<Page<Schema<"Patient">>>(
        api`/centres/${centre}/${name}?q=${this.typed.trim()}&limit=${MOST_OF_A_REGISTER}`,
      );
      const hits = items.map((entry) => ({
        title: nameOf(entry),
        note: entry.address ?? "",
        open: () => (location.hash = link({ screen: name, centre, date, entry: entry.id })),
      }));
      return { title: t(`tab.${name}`), hits, more: nextOffset !== undefined };
    };
    const [day, ...registers] = await Promise.all([
      screen?.find || this.list ? undefined : unlessMissing(get<Day>(api`/centres/${centre}/days/${date}`)),
      ...REGISTERS.map(register),
    ]);
    if (turn !== this.turn) return;
    if (day) this.list = new Scene(day, { skills: [], services: [] });
    this.registers = registers;
    this.asked = this.typed;
  }

  private press(event: KeyboardEvent, hits: Hit[]): void {
    const step = { ArrowDown: 1, ArrowUp: hits.length - 1 }[event.key];
    if (event.key === "Escape") this.clear();
    else if (event.key === "Enter") this.take(hits[this.active]);
    else if (step !== undefined && hits.length) {
      this.active = (this.active + step) % hits.length;
      document.getElementById(`hit-${this.active}`)?.scrollIntoView({ block: "nearest" });
      redraw();
    } else return;
    event.preventDefault();
  }

  private take(hit: Hit | undefined): void {
    if (!hit) return;
    this.clear();
    hit.open();
  }

  private clear(): void {
    clearTimeout(this.timer);
    this.turn++;
    this.typed = "";
    this.list = undefined;
    redraw();
  }
}
