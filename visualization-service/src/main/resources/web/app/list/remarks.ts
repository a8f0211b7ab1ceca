import { inOwnWords } from "../words/faults";
import { phraseFor, t } from "../words/words";
import { fieldName } from "./columns";
import type { Remark } from "./draft";

export function placeOf({ sheet, row, column }: Remark): string {
  // The stored list has no file, and the server names its tables in English.
  const table = phraseFor(`table.${sheet.toLowerCase()}`) ?? sheet;
  const parts = [table, row && `${t("list.row")} ${row}`, column && fieldName(column)].filter(Boolean);
  return parts.length ? `${parts.join(", ")}:` : "";
}

export function wordsOf({ message }: Remark): string {
  return inOwnWords(message);
}
