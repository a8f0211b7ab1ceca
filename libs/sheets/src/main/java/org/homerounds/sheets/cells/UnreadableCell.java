package org.homerounds.sheets.cells;

import org.homerounds.sheets.Remark;

/** A cell that gives no value, or more than one. */
public final class UnreadableCell extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MOST_QUOTED = 60;

    private final Cause kind;
    private final String quoted;
    private final String why;

    public UnreadableCell(Cause kind, String cell, String why) {
        super(null, null, false, false);
        this.kind = kind;
        this.quoted = quote(cell);
        this.why = why;
    }

    public static UnreadableCell isNot(String cell, String expected) {
        return new UnreadableCell(Cause.UNREADABLE, cell, "is not " + expected);
    }

    public static String quote(String cell) {
        return "\"" + Texts.cut(cell, MOST_QUOTED) + (cell.length() > MOST_QUOTED ? "…\"" : "\"");
    }

    public Remark at(String sheet, int row, String column) {
        return kind.at(sheet, row, column, quoted + " " + why);
    }

    /** For a cell that may hold a door code. */
    public Remark unquotedAt(String sheet, int row, String column) {
        return kind.at(sheet, row, column, why);
    }
}
