package org.homerounds.sheets.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.sheets.Remark;
import org.homerounds.sheets.cells.Cause;
import org.homerounds.sheets.cells.DayLabels;
import org.homerounds.sheets.cells.Numbers;
import org.homerounds.sheets.cells.Texts;
import org.homerounds.sheets.cells.UnreadableCell;
import org.homerounds.sheets.columns.CareColumns;
import org.homerounds.sheets.columns.RegisterColumns;
import org.homerounds.sheets.columns.TableKind;
import org.homerounds.sheets.files.RawSheet.Line;
import org.homerounds.sheets.files.RawSheet.Origin;

/** Tells a sheet's entries from its other rows, and remarks on each of those. In doubt a row is an entry, and gets its faults. */
final class RowSieve {
    private static final String TOTAL_WORD =
            "(sub|grand)?totals?|sum|summe|(zwischen|gesamt|end)summe|(ins)?gesamt|toplam|toplami|(sub)?totaal|totale?s?|totaux|average";
    private static final Pattern TOTAL = Pattern.compile("(ara|genel|sous)?(" + TOTAL_WORD
            + ")(general|minutes|min|visits|time|hours|duration|dauer|minuten|sure|dakika|ziyaret)?");
    private static final Pattern COUNTED = Pattern.compile(
            "\\d*|visits|patients|clients|staff|carers|caregivers|besuche|patienten|kunden|klienten|mitarbeiter|ziyaret|hasta|personel");
    private static final Pattern LABEL = Pattern.compile("[\\p{L}\\p{N}\\s:.,()*=-]{1,60}");
    private static final Pattern SECTION_WORD = Pattern.compile(
            "morning|midday|lunch(time)?|afternoon|evening|night|round|route|run|team|area|district|zone|visits|printed|page"
                    + "|.*tour|.*dienst|vormittag|nachmittag|morgens|mittags|abends|sabah|ogle|aksam|bolge(si)?|ekip|ekibi");
    private static final Set<String> NOT_WORKING =
            Set.of("off", "dayoff", "holiday", "leave", "sick", "frei", "urlaub", "krank", "izin", "izinli");
    private static final List<String> WHO = List.of("id", "patient", "name", "first_name", "last_name");
    private static final List<String> WHERE = List.of("address", "street");

    private final String sheet;
    private final Layout layout;
    private final List<Remark> remarks;
    private final List<Integer> telling;
    private final boolean register;
    private final List<Line> entries = new ArrayList<>();
    private final List<String> days = new ArrayList<>();
    private String day = "";
    private boolean sectioned;
    private double minutesInAll;
    private double minutesInSection;

    /** @param titles the rows above the headings */
    RowSieve(String sheet, TableKind kind, Layout layout, List<Line> titles, List<Remark> remarks) {
        this.register = kind.isRegister();
        this.sheet = sheet;
        this.layout = layout;
        this.remarks = remarks;
        List<Integer> care = CareColumns.ALL.stream()
                .flatMap(column -> layout.of(column.key()).stream())
                .toList();
        telling = layout.used().stream().filter(place -> !care.contains(place)).toList();
        titles.forEach(this::noteDay);
        int previous = layout.headings().number();
        for (Line line : layout.body()) {
            sift(line, line.number() > previous + 1);
            previous = line.number();
        }
    }

    List<Line> entries() {
        return entries;
    }

    /** For each entry, the day that its own cell names or else the heading above it, if any. */
    List<String> days() {
        if (layout.has("date")) {
            return entries.stream().map(line -> layout.text(line, "date")).toList();
        }
        return days.stream().filter(label -> !label.isEmpty()).distinct().count() > 1
                ? days
                : Collections.nCopies(days.size(), "");
    }

    private void sift(Line line, boolean afterGap) {
        List<Integer> filled = telling.stream()
                .filter(place ->
                        !line.at(place).text().isEmpty() && line.at(place).origin() != Origin.ZERO_FORMULA)
                .toList();
        if (layout.used().stream()
                .allMatch(place -> line.at(place).equals(layout.headings().at(place)))) {
            remark(Cause.IGNORED_ROW, line, "repeats the headings");
        } else if (isStruck(line, filled)) {
            remark(Cause.STRUCK_ROW, line, "is struck through");
        } else if (filled.isEmpty()) {
            noteDay(line);
            remark(Cause.IGNORED_ROW, line, "has nothing in a column that makes an entry");
        } else if (!layout.text(line, "retired").isEmpty() && layout.has(RegisterColumns.MORE.key())) {
            // Our own export, whose entries may have any name.
            entries.add(line);
            days.add(day);
        } else if (isTotal(line, filled)) {
            minutesInSection = 0;
            remark(Cause.TOTAL_ROW, line, "is a total");
        } else if (filled.size() == 1 && isSection(line, filled.get(0), afterGap)) {
            sectioned |= entries.isEmpty();
            minutesInSection = 0;
            noteDay(line);
            remark(
                    Cause.IGNORED_ROW,
                    line,
                    "has only " + UnreadableCell.quote(line.at(filled.get(0)).text()) + ", as a heading has");
        } else if (!register && isFree(line)) {
            remark(Cause.IGNORED_ROW, line, "has no shift");
        } else {
            entries.add(line);
            days.add(day);
            minutesInAll += minutes(line);
            minutesInSection += minutes(line);
        }
    }

    private boolean isFree(Line line) {
        return NOT_WORKING.contains(Texts.fold(layout.text(line, "shift")));
    }

    /** People strike out a whole row, or only whom it is for. */
    private boolean isStruck(Line line, List<Integer> filled) {
        List<Integer> names = placesOf(List.of("name", "first_name", "last_name"));
        List<Integer> who =
                names.isEmpty() ? placesOf(layout.has("patient") ? List.of("patient") : List.of("id")) : names;
        return Stream.of(who, telling)
                .anyMatch(places ->
                        places.stream().anyMatch(place -> line.at(place).struck())
                                && places.stream().noneMatch(filled::contains));
    }

    /** It names nobody and no place but its label. Unless that is beyond doubt, its minutes are the sum of those above. */
    private boolean isTotal(Line line, List<Integer> filled) {
        List<String> labels = Stream.concat(placesOf(WHO).stream(), placesOf(WHERE).stream())
                .map(place -> line.at(place).text())
                .filter(text -> text.codePoints().anyMatch(Character::isLetter))
                .filter(text -> !text.matches("(?i)\\d+ (visits|patients|clients|besuche|ziyaret|hasta)"))
                .distinct()
                .toList();
        if (labels.size() > 1 || !(layout.text(line, "shift_start") + layout.text(line, "shift")).isEmpty()) {
            return false;
        }
        double minutes = minutes(line);
        boolean sum =
                minutes > 0 && (Math.abs(minutes - minutesInAll) < 0.01 || Math.abs(minutes - minutesInSection) < 0.01);
        boolean located = !(layout.text(line, "latitude") + layout.text(line, "coordinates")).isEmpty();
        if (located && !sum) {
            return false;
        }
        List<String> candidates = labels.isEmpty() && !located ? line.texts() : labels;
        return candidates.stream()
                        .filter(label -> LABEL.matcher(label).matches())
                        .anyMatch(label -> TOTAL.matcher(uncounted(label)).matches()
                                || (sum
                                        && !located
                                        && Texts.words(label).stream().anyMatch(TOTAL.asMatchPredicate())))
                || (sum && filled.size() == 1);
    }

    /** Folded, and less a count such as "60 patients". */
    private static String uncounted(String label) {
        return Texts.words(label).stream()
                .filter(COUNTED.asMatchPredicate().negate())
                .collect(Collectors.joining());
    }

    /** A name that stands alone may be a visit that is not filled in yet, so more must speak for a heading. */
    private boolean isSection(Line line, int place, boolean afterGap) {
        String text = line.at(place).text();
        if (line.texts().stream().filter(cell -> !cell.isEmpty()).count() > 1) {
            return false;
        }
        boolean lettered = text.chars().noneMatch(Character::isDigit);
        boolean amongIds = layout.of("id").contains(place);
        return DayLabels.read(text).isPresent()
                || text.matches("(?s)[-=*#].*|.*:")
                || (!placesOf(WHERE).contains(place)
                        && Texts.words(text).stream().anyMatch(SECTION_WORD.asMatchPredicate()))
                || (lettered && (entries.isEmpty() || sectioned || afterGap || amongIds))
                || (afterGap && Texts.words(text).size() > 3);
    }

    private void noteDay(Line line) {
        line.texts().stream()
                .filter(text -> !text.isEmpty())
                .limit(1)
                .filter(text -> DayLabels.read(text).isPresent())
                .forEach(text -> day = text);
    }

    private double minutes(Line line) {
        try {
            String cell = layout.text(line, layout.has("hours") ? "hours" : "minutes");
            return cell.isEmpty() ? 0 : Numbers.minutes(cell);
        } catch (UnreadableCell e) {
            return 0;
        }
    }

    private List<Integer> placesOf(List<String> keys) {
        return keys.stream().flatMap(key -> layout.of(key).stream()).toList();
    }

    private void remark(Cause cause, Line line, String why) {
        remarks.add(cause.at(sheet, line.number(), null, why + ", and was left out"));
    }
}
