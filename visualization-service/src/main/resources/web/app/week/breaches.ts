import { duration } from "../core/format";
import type { Schema } from "../core/types";
import { t } from "../words/words";
import { dayName } from "./span";

export function breachInWords({ kind, date, seconds }: Schema<"Breach">): string {
  return t(`breach.${kind}`, { date: dayName(date), time: duration(seconds) });
}
