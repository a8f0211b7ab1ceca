package org.homerounds.sheets.tables;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.homerounds.sheets.cells.DayLabels;
import org.homerounds.sheets.cells.Texts;
import org.homerounds.sheets.cells.TimeWords;
import org.homerounds.sheets.cells.Weekdays;
import org.homerounds.sheets.columns.TableKind;
import org.jspecify.annotations.Nullable;

/** Finds, among the columns that hold no field, those that look as if they change the plan. */
final class Suspects {
    private static final Pattern HARMLESS = Pattern.compile(
            ".*birth.*|dob|born|geb|geburt.*|dogum|naissance|geboorte.*|e?mail|posta|web|ip|created|updated|modified|changed|entered|printed"
                    + "|exported|imported|timestamp|admission|admitted|since|joined|hired?|review|last|previous|kayit|aufnahme.*|seit"
                    + "|gp|doctor|arzt|hausarzt|billing|invoice|kin|emergency|travel|driving|contract|weekly|full|part");
    private static final Pattern DATE =
            Pattern.compile("dates?|days?|weekdays?|.*datum|tarih.*|gun|gunu|gunler.*|frequency|recurrence");
    private static final Pattern TIME =
            Pattern.compile("times?|windows?|slot|earliest|latest|arrival|.*zeit|.*zeiten|saati?|heures?|.*tijd");
    private static final Pattern LENGTH = Pattern.compile("duration|minutes|hours|.*dauer|sure|suresi|duree|duur");
    private static final Pattern SERVICE = Pattern.compile(
            "serv.?ces?|treatments?|procedures?|skills?|qualifications?|.*leistung.*|hizmet.*|yetkinlik.*|soins?");
    private static final Pattern ADDRESS = Pattern.compile(
            "add?res+e?|adresi|street|postcode|zip|town|city|.*strasse|hausn.*|sokak|sokagi|cadde.*|mahalle.*");
    private static final Pattern CLOCK =
            Pattern.compile("(?i)(\\S{1,6} )?\\d{1,2}(:\\d\\d|h\\d\\d| ?[ap]m| uhr|\\.\\d\\d ?[-–]).{0,30}");
    private static final Pattern CALLED_OFF =
            Pattern.compile("cancell?ed|storniert|abgesagt|iptal|annulee?|geannuleerd");
    /** Dates further from the list's are of something else, such as a birth. */
    private static final int NEAR_DAYS = 14;

    private static final int CELLS_JUDGED = 50;

    /** @param field the likeliest for it to hold; null for none */
    record Suspicion(String why, @Nullable String field) {}

    private Suspects() {}

    /** Why a column cannot be left out unasked. Empty if it can. */
    static Optional<Suspicion> about(Layout layout, int place, TableKind kind, @Nullable LocalDate date) {
        List<String> heading = Texts.words(layout.heading(place));
        List<String> all = layout.cells(place);
        boolean stray = heading.isEmpty() && 2 * all.size() <= layout.body().size();
        boolean copy = layout.used().stream()
                .anyMatch(other -> layout.body().stream()
                        .allMatch(line ->
                                line.at(other).text().equals(line.at(place).text())));
        if (kind == TableKind.DAY || all.isEmpty() || stray || copy || has(heading, HARMLESS)) {
            return Optional.empty();
        }
        List<String> cells = all.subList(0, Math.min(all.size(), CELLS_JUDGED));
        if (kind.isRegister()) {
            Optional<Suspicion> found = RegisterSuspects.about(layout, kind, layout.heading(place), cells);
            if (found.isPresent()) {
                return found;
            }
        }
        boolean visits = kind.listsVisits();
        if (DayLabels.read(layout.heading(place)).isPresent()) {
            String day = heading.stream()
                    .flatMap(word -> Weekdays.named(word).stream())
                    .map(Weekdays::keyOf)
                    .findFirst()
                    .orElse(null);
            return Optional.of(new Suspicion(
                    "names a day; rename it to a day of the week such as mon, or delete the column", day));
        }
        if (!layout.has("date")
                && ((visits && has(heading, DATE)) || Layout.mostly(cells, cell -> isNear(cell, date)))) {
            return advice("a date", kind.isRegister() ? "days, first_date or last_date" : "date");
        }
        if (visits && has(heading, LENGTH)) {
            return advice("a length of time", "minutes or hours");
        }
        boolean worded = 4
                        * cells.stream()
                                .filter(cell -> TimeWords.usual(cell).isPresent())
                                .count()
                >= cells.size();
        if ((visits && has(heading, TIME))
                || worded
                || Layout.mostly(
                        cells,
                        cell -> CLOCK.matcher(cell).matches()
                                || TimeWords.usual(cell).isPresent())) {
            return advice(
                    "a time",
                    visits
                            ? "time, earliest_start or latest_start"
                            : "shift, shift_start, shift_end or break_earliest_start");
        }
        if (has(heading, SERVICE)) {
            return advice("a service or a skill", visits ? "service or skills" : "skills");
        }
        if (visits && has(heading, ADDRESS)) {
            return advice("a part of an address", "street, house_number, flat, postcode or town");
        }
        return all.stream()
                        .anyMatch(cell -> CALLED_OFF.matcher(Texts.fold(cell)).matches())
                ? Optional.of(new Suspicion(
                        "marks rows as cancelled; delete those rows or strike them through, and delete the column",
                        null))
                : Optional.empty();
    }

    /** @param fields the likeliest first */
    static Optional<Suspicion> advice(String what, String fields) {
        return Optional.of(new Suspicion(
                "looks like " + what + ", which would change the plan; rename it to " + fields
                        + ", or delete the column",
                fields.replaceFirst("[ ,].*", "")));
    }

    private static boolean isNear(String cell, @Nullable LocalDate date) {
        return date != null
                && !cell.matches(".?.?|\\d+")
                && DayLabels.read(cell)
                        .filter(label -> date.minusDays(NEAR_DAYS)
                                .datesUntil(date.plusDays(NEAR_DAYS))
                                .anyMatch(label))
                        .isPresent();
    }

    private static boolean has(List<String> heading, Pattern word) {
        return heading.stream().anyMatch(word.asMatchPredicate());
    }
}
