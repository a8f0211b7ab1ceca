package org.homerounds.sheets.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.homerounds.sheets.cells.Texts;
import org.homerounds.sheets.cells.Weekdays;
import org.homerounds.sheets.files.RawSheet;
import org.homerounds.sheets.files.RawSheet.Line;

/** What can be told of a row of headings before it is known what the sheet lists. */
public final class Headings {
    private static final int LONGEST = 100;
    private static final int FEWEST_WEEKDAYS = 3;
    private static final Set<String> ENDS = Set.of(
            "from",
            "to",
            "start",
            "end",
            "until",
            "von",
            "bis",
            "beginn",
            "ende",
            "baslangic",
            "bitis",
            "debut",
            "fin",
            "van",
            "tot");

    private Headings() {}

    /** The names by which a planner's choices know the columns: no two are alike, and none is empty. */
    static List<String> labels(Line line, int width) {
        Set<String> taken = new HashSet<>();
        List<String> labels = new ArrayList<>();
        for (int place = 0; place < width; place++) {
            String text = Texts.cut(line.at(place).text(), LONGEST);
            labels.add(
                    !text.isEmpty() && taken.add(Texts.fold(text))
                            ? text
                            : (text + " (" + Header.letter(place) + ")").strip());
        }
        return labels;
    }

    /** By place, the days that headings such as "Mo" or "Mon start" name. One alone, such as "Car", is likelier a word. */
    static Map<Integer, String> weekdays(Line line) {
        Map<Integer, String> days = new HashMap<>();
        for (int place = 0; place < line.values().size(); place++) {
            List<String> words = Texts.words(Texts.cut(line.at(place).text(), LONGEST)).stream()
                    .filter(word -> !ENDS.contains(word))
                    .toList();
            int at = place;
            if (words.size() == 1) {
                Weekdays.named(words.get(0)).ifPresent(day -> days.put(at, Weekdays.keyOf(day)));
            }
        }
        return Set.copyOf(days.values()).size() >= FEWEST_WEEKDAYS ? days : Map.of();
    }

    /** The index of the likeliest row where no heading is known: the first of those with the most cells free of digits. */
    static int likeliest(RawSheet sheet) {
        return IntStream.range(0, Math.min(Header.ROWS_SEARCHED, sheet.lines().size()))
                .boxed()
                .max(Comparator.comparingLong(index -> sheet.lines().get(index).words()))
                .orElseThrow();
    }

    /** Tells the sheet again in next week's file. A CSV file's name may change meanwhile. */
    public static String keyOf(RawSheet sheet) {
        int headings = sheet.lines().get(likeliest(sheet)).texts().stream()
                .map(Texts::fold)
                .toList()
                .hashCode();
        return (sheet.delimited() ? "" : Texts.cut(Texts.fold(sheet.name()), LONGEST)) + "#"
                + Integer.toHexString(headings);
    }
}
