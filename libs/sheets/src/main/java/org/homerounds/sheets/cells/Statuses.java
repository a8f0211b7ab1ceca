package org.homerounds.sheets.cells;

import java.util.regex.Pattern;

/** Words for whether someone is still in a centre's care, or on its staff. */
public final class Statuses {
    private static final Pattern ACTIVE = Pattern.compile("active|current|aktiv|laufend|aktif|actif|actief");
    private static final Pattern ENDED = Pattern.compile(
            "inactive|discharged|deceased|died|ended|former|inaktiv|verstorben|beendet|ausgeschieden|gekundigt|pasif|vefat|ayrildi|taburcu|inactif|decedee?|overleden");
    private static final Pattern PAUSED =
            Pattern.compile("paused|suspended|onhold|(in)?hospital|pausiert|(im)?krankenhaus|hastanede");

    private Statuses() {}

    public static boolean isEnded(String cell) {
        return ENDED.matcher(Texts.fold(cell)).matches();
    }

    public static boolean isPaused(String cell) {
        return PAUSED.matcher(Texts.fold(cell)).matches();
    }

    /** @throws UnreadableCell unless it is a mark or such a word */
    public static boolean isActive(String cell) {
        return ACTIVE.matcher(Texts.fold(cell)).matches() || (!isEnded(cell) && Marks.read(cell));
    }
}
