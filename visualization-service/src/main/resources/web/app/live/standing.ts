import { clock } from "../core/format";
import { t } from "../words/words";
import type { Standing } from "./progress";

const SIGNS: Partial<Record<Standing["state"], string>> = { started: "▸", done: "✓", "not-made": "✕" };

/** What takes the place of a stop's number. */
export function signOf(standing: Standing | undefined): string | undefined {
  return standing && SIGNS[standing.state];
}

/** The classes of a stop's bar, pin and number. */
export function looksOf(standing: Standing | undefined): string {
  return [signOf(standing) && standing?.state, standing?.alert && "alerted"].filter(Boolean).join(" ");
}

/** Empty for a visit of which there is nothing to say. */
export function standingInWords(standing: Standing | undefined): string {
  if (!standing) return "";
  const { state, alert, reason, note, startedAt, endedAt, plannedStart, expectedStart } = standing;
  const times = [startedAt, endedAt].flatMap((time) => (time ? clock(time) : [])).join("–");
  const planned = clock(plannedStart ?? "");
  const said = () => {
    if (state === "done" || state === "started") return `${t(`live.state.${state}`)} ${times}`.trim();
    if (state === "not-made") return `${t("live.state.not-made")}: ${t(`phone.reason.${reason ?? "other"}`)}`;
    if (state === "left-out" || state === "unplanned" || state === "cancelled") return t(`live.state.${state}`);
    if (alert === "uncovered") return t("live.absent");
    if (alert === "overdue") return t("live.overdue", { planned });
    if (alert || state === "late")
      return t(alert ? "live.willBeLate" : "live.runningLate", { planned, expected: clock(expectedStart ?? "") });
    return state === "assumed" ? t("live.state.assumed") : "";
  };
  return note ? `${said()} (“${note}”)` : said();
}
