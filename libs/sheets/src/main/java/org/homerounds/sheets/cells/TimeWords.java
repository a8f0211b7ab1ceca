package org.homerounds.sheets.cells;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Words for a part of the day, with the windows that they usually mean. */
public final class TimeWords {
    public static final String ANY_TIME = "any";

    private static final Map<String, String> USUAL = Map.of(
            "07:00-10:00",
            "morning mornings am breakfast morgens fruh fruhmorgens sabah sabahlari matin lematin ochtend sochtends",
            "09:00-12:00",
            "latemorning midmorning forenoon vormittag vormittags ogledenonce matinee",
            "11:30-13:30",
            "noon midday lunch lunchtime mittag mittags ogle oglen midi",
            "14:00-17:00",
            "afternoon afternoons nachmittag nachmittags ogledensonra ikindi apresmidi namiddag",
            "16:00-18:00",
            "tea teatime",
            "17:30-20:30",
            "evening evenings abend abends aksam aksamlari soir lesoir avond savonds",
            "20:00-22:00",
            "bed bedtime spatabends coucher",
            ANY_TIME,
            "any anytime flexible flexibel egal beliebig jederzeit farketmez esnek indifferent");
    private static final Pattern BETWEEN_ITEMS =
            Pattern.compile("(?i)[;|/&\\n]|,(?!\\d{1,2}(?![\\d:.h]))|\\+(?!1$)| (and|und|ve|et|en) ");
    private static final Pattern WORD = Pattern.compile("(?!.*\\d[:.]\\d\\d)\\p{L}.{0,29}");

    private TimeWords() {}

    public static Optional<String> usual(String word) {
        String folded = " " + Texts.fold(word) + " ";
        return USUAL.entrySet().stream()
                .filter(words -> (" " + words.getValue() + " ").contains(folded))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    public static boolean isAnyTime(String hours) {
        return hours.equals(ANY_TIME);
    }

    public static boolean isWord(String item) {
        return WORD.matcher(item).matches();
    }

    /** The times, windows or words of a cell such as "morning + 18:00-19:00". */
    public static List<String> items(String cell) {
        return Texts.isError(cell)
                ? List.of(cell)
                : BETWEEN_ITEMS
                        .splitAsStream(cell)
                        .map(Texts::trim)
                        .filter(item -> !item.isEmpty())
                        .toList();
    }
}
