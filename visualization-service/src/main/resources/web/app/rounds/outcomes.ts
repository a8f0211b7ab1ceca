import { visitsOf } from "../core/format";
import type { Stop } from "../core/types";
import type { Outcome, OwnRound, Report, Statement, Unsent } from "./types";

export const MINUTE = 60_000;
export const MOST_MINUTES_LATE = 600;

/** The round as it will be once the server has these reports. One that it has already changes nothing. */
export function withReports(round: OwnRound, unsent: Unsent[]): OwnRound {
  const reports = { ...round.reports };
  for (const { centre, date, report, refused } of unsent) {
    const stop = visitsOf(round.route).find(({ place }) => place === report.visit);
    if (stop && !refused && centre === round.day.centre.id && date === round.day.date) {
      reports[report.visit] = after(report, outcomeOf({ ...round, reports }, stop), stop);
    }
  }
  return { ...round, reports };
}

function after({ kind, at, reason, minutes = 0 }: Report, before: Outcome | undefined, stop: Stop) {
  const own = before?.byOther ? undefined : before;
  switch (kind) {
    case "undo":
      return own ? undefined : before;
    case "late":
      return { state: kind, expectedStart: new Date(Date.parse(stop.start) + minutes * MINUTE).toISOString() };
    case "started":
      return { state: kind, startedAt: at };
    default:
      return { state: kind, startedAt: own?.startedAt, endedAt: at, reason };
  }
}

export function outcomeOf({ reports }: OwnRound, { place }: Stop): Outcome | undefined {
  return Object.hasOwn(reports, place) ? reports[place] : undefined;
}

/** Takes back the last step. The server's undo takes back every one, so a real start is told again. */
export function undoing({ state, startedAt }: Outcome): Statement[] {
  return state !== "started" && startedAt ? [{ kind: "undo" }, { kind: "started", at: startedAt }] : [{ kind: "undo" }];
}

/** Whether the caregiver has nothing more to do there. Another's failed try leaves the visit to be made. */
export function isSettled(outcome: Outcome | undefined): boolean {
  return outcome?.state === "done" || (outcome?.state === "not-made" && !outcome.byOther);
}

export function isUnderWay(outcome: Outcome | undefined): boolean {
  return outcome?.state === "started" && !outcome.byOther;
}

/** The visit under way, or else the first that is still to be made. */
export function nextStop(round: OwnRound): Stop | undefined {
  const open = visitsOf(round.route).filter((stop) => !isSettled(outcomeOf(round, stop)));
  return open.find((stop) => isUnderWay(outcomeOf(round, stop))) ?? (round.absent ? undefined : open[0]);
}

/** Whether a report of this visit would leap over two or more, counted from the last that was begun before it. */
export function isOutOfOrder(round: OwnRound, stop: Stop): boolean {
  const stops = visitsOf(round.route);
  const index = stops.indexOf(stop);
  const begun = stops.slice(0, index + 1).findLastIndex((earlier) => {
    const outcome = outcomeOf(round, earlier);
    return isSettled(outcome) || isUnderWay(outcome);
  });
  return index - begun > 2;
}

/** Whether a round is being worked: from its start until two hours after its end, or after its last report. */
export function isBeingWorked({ route, reports }: OwnRound): boolean {
  const times = [
    ...route.stops.flatMap(({ start, end }) => [start, end]),
    ...Object.values(reports).flatMap((outcome) => [outcome?.startedAt, outcome?.endedAt, outcome?.expectedStart]),
  ].flatMap((time) => (time ? Date.parse(time) : []));
  return Math.min(...times) <= Date.now() && Date.now() < Math.max(...times) + 120 * MINUTE;
}
