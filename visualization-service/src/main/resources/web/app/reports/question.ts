import { api } from "../core/api";
import { addDays } from "../core/format";
import type { Schema } from "../core/types";

export type Figures = Schema<"Figures">;
export type Bases = Schema<"FigureBases">;
export type Line = Schema<"FigureLine">;
export type Filter = Record<string, string>;

export interface Span {
  from: string;
  until: string;
}

/** Which days a report is of. With no centre, they are those of all the account's centres. */
export interface Question extends Span {
  centre: string | undefined;
}

export function address({ centre, from, until }: Question, route: string, filter: Filter = {}): string {
  const base = centre === undefined ? api`/figures/${route}` : api`/centres/${centre}/figures/${route}`;
  return `${base}?${new URLSearchParams({ from, until, ...filter }).toString()}`;
}

export const PERIODS = ["thisWeek", "lastWeek", "thisMonth", "lastMonth", "thisYear"] as const;

export function period(name: (typeof PERIODS)[number], today: string): Span {
  const monday = addDays(today, -((new Date(today).getUTCDay() + 6) % 7));
  switch (name) {
    case "thisWeek":
      return { from: monday, until: addDays(monday, 6) };
    case "lastWeek":
      return { from: addDays(monday, -7), until: addDays(monday, -1) };
    case "thisMonth":
      return monthOf(today);
    case "lastMonth":
      return monthOf(addDays(monthOf(today).from, -1));
    case "thisYear":
      return { from: `${today.slice(0, 4)}-01-01`, until: `${today.slice(0, 4)}-12-31` };
  }
}

export function monthOf(date: string): Span {
  const first = (day: string) => `${day.slice(0, 7)}-01`;
  return { from: first(date), until: addDays(first(addDays(first(date), 31)), -1) };
}
