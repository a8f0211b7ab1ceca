package org.homerounds.sheets.plans;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.sheets.cells.Texts;
import org.homerounds.sheets.files.RawSheet;
import org.homerounds.sheets.files.RawSheet.Line;
import org.homerounds.sheets.tables.Header;

/**
 * The row that names the columns of a table of rounds.
 *
 * @param index its place among the sheet's lines
 */
public record RoundsHeader(int index, Map<Part, Integer> places) {
    /** What a column may hold, and its folded headings, the surest first. Those of the plan's own exports are among them. */
    public enum Part {
        CAREGIVER(
                "caregiver caregiverid personelno caregiversname caregivername personeladi carer nurse staff personel pflegekraft"),
        VISIT("visit visitid ziyaretno id ziyaret besuch patient patientid hastano hasta client name adsoyad"),
        START("start starttime baslangic time saat beginn uhrzeit"),
        NUMBER("no number order sira nr");

        private final String headings;

        Part(String headings) {
            this.headings = headings;
        }
    }

    /** The first row that names the visits' column and the most others. */
    public static Optional<RoundsHeader> find(RawSheet sheet) {
        return IntStream.range(0, Math.min(Header.ROWS_SEARCHED, sheet.lines().size()))
                .mapToObj(index -> of(index, sheet.lines().get(index)))
                .filter(header -> header.has(Part.VISIT))
                .max(Comparator.comparingInt(header -> header.places().size()));
    }

    public boolean has(Part part) {
        return places.containsKey(part);
    }

    /** Empty where the table has no such column. */
    public String cell(Line line, Part part) {
        Integer place = places.get(part);
        return place == null ? "" : line.at(place).text();
    }

    private static RoundsHeader of(int index, Line line) {
        List<String> words = line.texts().stream()
                .map(text -> Texts.fold(Texts.cut(text, 100)))
                .toList();
        Map<Part, Integer> places = new EnumMap<>(Part.class);
        for (Part part : Part.values()) {
            Stream.of(part.headings.split(" "))
                    .filter(words::contains)
                    .findFirst()
                    .ifPresent(heading -> places.put(part, words.indexOf(heading)));
        }
        return new RoundsHeader(index, places);
    }
}
