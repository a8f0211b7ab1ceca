package org.homerounds.sheets.tables;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.homerounds.sheets.cells.DayLabels;
import org.homerounds.sheets.cells.Marks;
import org.homerounds.sheets.cells.Statuses;
import org.homerounds.sheets.cells.Texts;
import org.homerounds.sheets.cells.TimeWords;
import org.homerounds.sheets.cells.Weekdays;
import org.homerounds.sheets.columns.TableKind;

/** What else a column of the registers may be. It is judged mostly by its cells, since its heading may be in any language. */
final class RegisterSuspects {
    private static final Pattern AWAY = Pattern.compile(
            "absen.*|leave|vacation|paused?|hospital|suspended|abwesen.*|urlaub|krankenhaus|pausiert|izin.*|hastane.*|conges?");
    private static final Pattern STREET_AND_NUMBER =
            Pattern.compile("\\p{L}[\\p{L} .'-]{3,} \\d{1,4} ?\\p{L}?(,.*)?|\\d{1,4}\\p{L}?,? \\p{L}+ \\p{L}.*");
    private static final Pattern NAME = Pattern.compile("\\p{Lu}[\\p{L}'-]+,?( \\p{Lu}[\\p{L}'.-]+){1,3}");

    private RegisterSuspects() {}

    static Optional<Suspects.Suspicion> about(Layout layout, TableKind kind, String heading, List<String> cells) {
        boolean patients = kind == TableKind.PATIENTS;
        if (!patients && kind != TableKind.STAFF) {
            return Optional.empty();
        }
        if (cells.stream().anyMatch(cell -> Statuses.isEnded(cell) || Statuses.isPaused(cell))) {
            return Suspects.advice("a status", "active");
        }
        if (Layout.mostly(cells, cell -> Weekdays.read(cell).isPresent())) {
            return Suspects.advice("days of the week", "days");
        }
        if (patients && TimeWords.usual(heading).isPresent()) {
            return Suspects.advice("a part of the day", "part_of_day");
        }
        if (Texts.words(heading).stream().anyMatch(AWAY.asMatchPredicate())) {
            return Suspects.advice("days away", patients ? "pauses" : "absences");
        }
        if (!patients && DayLabels.read(heading).isEmpty() && cells.stream().allMatch(Marks::isMark)) {
            return Suspects.advice("a skill", "has_skill");
        }
        if (lacks(layout, "name", "first_name", "last_name") && Layout.mostly(cells, NAME.asMatchPredicate())) {
            return Suspects.advice("a name", "name");
        }
        return patients ? ofVisits(layout, cells) : Optional.empty();
    }

    private static Optional<Suspects.Suspicion> ofVisits(Layout layout, List<String> cells) {
        if (lacks(layout, "address", "street") && Layout.mostly(cells, STREET_AND_NUMBER.asMatchPredicate())) {
            return Suspects.advice("a part of an address", "address");
        }
        if (lacks(layout, "minutes", "hours") && Layout.mostly(cells, cell -> cell.matches("(1?\\d[05]|5)( ?min)?"))) {
            return Suspects.advice("a length of time", "minutes");
        }
        boolean fewWords = 2 * Set.copyOf(cells).size() <= cells.size()
                && Layout.mostly(
                        cells,
                        cell -> cell.matches("\\p{L}{4}\\D*")
                                && TimeWords.usual(cell).isEmpty());
        return lacks(layout, "service") && !lacks(layout, "minutes", "days", "time", "mon") && fewWords
                ? Suspects.advice("a service or a skill", "service or skills")
                : Optional.empty();
    }

    private static boolean lacks(Layout layout, String... keys) {
        return Stream.of(keys).noneMatch(layout::has);
    }
}
