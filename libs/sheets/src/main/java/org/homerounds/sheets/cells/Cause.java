package org.homerounds.sheets.cells;

import java.util.Locale;
import org.homerounds.sheets.Remark;
import org.jspecify.annotations.Nullable;

/** The codes of remarks. The page has words for each. */
public enum Cause {
    MISSING,
    UNREADABLE,
    AMBIGUOUS,
    DUPLICATE,
    INVALID,
    SURPLUS_CELLS,
    MISSING_TABLE,
    MISSING_COLUMN,
    IGNORED_SHEET,
    IGNORED_ROW,
    IGNORED_COLUMN,
    ASSUMED_COLUMN,
    HIDDEN_ROW,
    STRUCK_ROW,
    STRUCK_TEXT,
    TOTAL_ROW,
    OTHER_DATE,
    FIXED_TIME,
    NO_SHIFT,
    UNLIKELY_LENGTH,
    SERVICE_SKILLS,
    UNSKILLED_SERVICE,
    SHORT_ROW,
    ALTERED_CELL,
    ENCODING,
    NUMBERED,
    OPEN_WINDOW,
    LONG_SHIFT,
    SIMILAR_SKILL,
    BORROWED,
    MOVED,
    OTHER_CENTRE,
    OTHER_TIME_ZONE,
    UNDECIDED,
    TIME_WORD,
    CONFLICT,
    CONTINUED,
    NAMESAKES,
    RENAMED,
    REPEATED_VISIT,
    ASSUMED_BREAK,
    NOT_LOCATED,
    ADMIN_ONLY;

    public String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Remark at(String sheet, @Nullable Integer row, @Nullable String column, String message) {
        return new Remark(code(), sheet, row, column, message);
    }

    public Remark at(String sheet, String message) {
        return at(sheet, null, null, message);
    }
}
