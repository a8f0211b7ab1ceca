import { api } from "../core/api";
import { addDays, dates, today } from "../core/format";
import type { Centre } from "../core/types";
import { type Address, link } from "../shell/address";
import { language } from "../words/words";

export type People = "caregivers" | "patients";

const DAYS_OF_A_WEEK = 7;
const RANGE = dates({ day: "numeric", month: "long", year: "numeric" });
const DAY = dates({ weekday: "short", day: "numeric", month: "short" });

export function dayName(date: string): string {
  return DAY.format(Date.parse(date));
}

/** One or two weeks of a centre, from a Monday. */
export class Span {
  readonly monday: string;
  readonly days: number;

  /** @param date the one that was asked for, which other screens are opened with */
  constructor(
    readonly centre: Centre,
    readonly date: string,
    readonly weeks: 1 | 2,
  ) {
    this.monday = addDays(date, -((new Date(date).getUTCDay() + DAYS_OF_A_WEEK - 1) % DAYS_OF_A_WEEK));
    this.days = weeks * DAYS_OF_A_WEEK;
  }

  get last(): string {
    return addDays(this.monday, this.days - 1);
  }

  /** Where filling, planning and publishing begin. Care that is put on a day gone by would never be given. */
  get first(): string {
    const now = today(this.centre.timeZone);
    return now > this.monday && now <= this.last ? now : this.monday;
  }

  get title(): string {
    return RANGE.formatRange(Date.parse(this.monday), Date.parse(this.last));
  }

  /** An address in the API, for the days from a date to the last. */
  route(rest = "", from = this.monday): string {
    const days = this.days - (Date.parse(from) - Date.parse(this.monday)) / 86_400_000;
    return `${api`/centres/${this.centre.id}/weeks/${from}`}${rest}?days=${days}`;
  }

  /** The published weeks of all, or of one. */
  diaries(of: People, who?: string, file?: "workbook" | "calendar"): string {
    const parts = ["diaries", of, who, file].flatMap((part) => (part === undefined ? [] : encodeURIComponent(part)));
    return `${this.route(`/${parts.join("/")}`)}${file === "workbook" ? `&language=${language}` : ""}`;
  }

  link(view: Pick<Address, "of" | "who" | "paper">): string {
    const weeks = this.weeks === 2 ? "2" : undefined;
    return link({ screen: "week", centre: this.centre.id, date: this.date, weeks, ...view });
  }

  linkToDay(date: string): string {
    return link({ screen: "day", centre: this.centre.id, date });
  }
}
