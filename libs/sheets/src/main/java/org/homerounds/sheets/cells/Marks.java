package org.homerounds.sheets.cells;

import java.util.Set;

/** Cells that only say yes or no. */
public final class Marks {
    private static final Set<String> SIGNS = Set.of("✓", "✔", "✔️", "☑", "☒", "✗", "✘", "×", "•", "●", "+", "*");
    private static final Set<String> YES =
            Set.of("x", "1", "y", "yes", "true", "j", "ja", "wahr", "oui", "vrai", "evet", "var", "dogru", "waar");
    private static final Set<String> NO =
            Set.of("0", "no", "false", "nein", "falsch", "non", "faux", "hayir", "yok", "yanlis", "nee", "onwaar");
    private static final Set<String> FREE = Set.of("off", "dayoff", "free", "frei", "vrij", "repos", "bos", "tatil");

    private Marks() {}

    public static boolean isYes(String cell) {
        return SIGNS.contains(cell) || (!cell.contains("?") && YES.contains(Texts.fold(cell)));
    }

    /** An N may be a night, so it is no "no" here. */
    public static boolean isOff(String cell) {
        String word = Texts.fold(cell);
        return cell.isEmpty()
                || Texts.isDash(cell)
                || cell.equals("/")
                || cell.equals("☐")
                || NO.contains(word)
                || FREE.contains(word);
    }

    public static boolean isMark(String cell) {
        return isYes(cell) || isOff(cell) || cell.equalsIgnoreCase("n");
    }

    public static boolean read(String cell) {
        if (!isMark(cell)) {
            throw UnreadableCell.isNot(cell, "yes or no");
        }
        return isYes(cell);
    }
}
