package org.homerounds.sheets;

/** A cell that gives no value, or more than one. */
final class UnreadableCell extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MOST_QUOTED = 60;

    private final Cause kind;
    private final String quoted;
    private final String why;

    UnreadableCell(Cause kind, String cell, String why) {
        super(null, null, false, false);
        this.kind = kind;
        this.quoted = quote(cell);
        this.why = why;
    }

    static UnreadableCell isNot(String cell, String expected) {
        return new UnreadableCell(Cause.UNREADABLE, cell, "is not " + expected);
    }

    static String quote(String cell) {
        return "\"" + Texts.cut(cell, MOST_QUOTED) + (cell.length() > MOST_QUOTED ? "…\"" : "\"");
    }

    Remark at(String sheet, int row, String column) {
        return kind.at(sheet, row, column, quoted + " " + why);
    }

    /** For a cell that may hold a door code. */
    Remark unquotedAt(String sheet, int row, String column) {
        return kind.at(sheet, row, column, why);
    }
}
