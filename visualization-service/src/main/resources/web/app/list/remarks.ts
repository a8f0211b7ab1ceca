import { inOwnWords } from "../words/faults";
import { t } from "../words/words";
import { fieldName } from "./columns";
import type { Remark } from "./draft";

export function placeOf({ sheet, row, column }: Remark): string {
  const parts = [sheet, row && `${t("list.row")} ${row}`, column && fieldName(column)].filter(Boolean);
  return parts.length ? `${parts.join(", ")}:` : "";
}

export function wordsOf({ message }: Remark): string {
  return inOwnWords(message);
}
