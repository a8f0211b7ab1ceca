import { language, t } from "../words/words";
import type { Route, StartWindow, Stop } from "./types";

/** The clock time of a plan's timestamp or a day's local time: the centre's own, wherever the browser is. */
export function clock(time: string): string {
  return time.slice(time.indexOf("T") + 1).slice(0, 5);
}

export function windows(list: StartWindow[] | undefined): string {
  const inWords = ({ earliestStart, latestStart, preferredLatestStart, latestEnd }: StartWindow) => {
    const limits = [
      preferredLatestStart && t("round.betterBy", { time: clock(preferredLatestStart) }),
      latestEnd && t("window.overBy", { time: clock(latestEnd) }),
    ].filter(Boolean);
    return `${clock(earliestStart)}–${clock(latestStart)}${limits.length ? ` (${limits.join(", ")})` : ""}`;
  };
  return (list ?? []).map(inWords).join(", ");
}

export function duration(seconds: number): string {
  // A drive of some seconds is still a drive.
  const total = Math.max(Math.sign(seconds), Math.round(seconds / 60));
  const [hours, minutes] = [Math.floor(total / 60), total % 60];
  return hours ? t("hoursMinutes", { hours, minutes }) : t("minutes", { minutes });
}

/** A gain or loss of time, with its sign. */
export function difference(seconds: number): string {
  return Math.abs(seconds) < 30 ? `±${duration(0)}` : `${seconds < 0 ? "−" : "+"}${duration(Math.abs(seconds))}`;
}

export function distance(metres: number): string {
  return `${(metres / 1000).toLocaleString(language, { maximumFractionDigits: 0 })} km`;
}

export function longDate(date: string): string {
  return dates({ dateStyle: "full" }).format(Date.parse(date));
}

export function shortDate(date: string): string {
  return dates({ dateStyle: "medium" }).format(Date.parse(date));
}

/** Writes calendar dates, which are the same in every time zone. */
export function dates(parts: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(language === "en" ? "en-GB" : language, { ...parts, timeZone: "UTC" });
}

export function moment(instant: string, timeZone: string): string {
  return new Date(instant).toLocaleString(language === "en" ? "en-GB" : language, {
    weekday: "short",
    hour: "2-digit",
    minute: "2-digit",
    second: "2-digit",
    timeZone,
  });
}

export function today(timeZone?: string): string {
  return new Date().toLocaleDateString("sv", { timeZone });
}

export function timeAt(millis: number, timeZone: string): string {
  return new Date(millis).toLocaleTimeString("en-GB", { timeZone, timeStyle: "short" });
}

export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10);
}

export function nameOf(thing: { id: string; name?: string }): string {
  return thing.name ?? thing.id;
}

/** When a route starts and ends, in milliseconds. */
export function spanOf(route: Route): [number, number] {
  return [Date.parse(route.stops[0]?.start ?? ""), Date.parse(route.stops.at(-1)?.end ?? "")];
}

export function workSeconds(route: Route): number {
  const [start, end] = spanOf(route);
  const off = route.stops.filter(({ kind }) => kind === "off");
  return off.reduce((left, stop) => left - (Date.parse(stop.end) - Date.parse(stop.arrival)), end - start) / 1000;
}

export function visitsOf(route: Route | undefined): Stop[] {
  return route?.stops.filter(({ kind }) => kind === "visit") ?? [];
}
