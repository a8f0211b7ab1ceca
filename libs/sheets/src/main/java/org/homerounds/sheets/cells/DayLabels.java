package org.homerounds.sheets.cells;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.homerounds.sheets.files.CellValues;
import org.jspecify.annotations.Nullable;

/** Tells which days a cell names: a date in any usual form, or days of the week. */
public final class DayLabels {
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(?<!\\d)(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})(?!\\d)|^(20\\d\\d)([01]\\d)([0-3]\\d)$");
    private static final Pattern YEAR_LAST = Pattern.compile(
            "(?<![\\d.:/-])(\\d{1,2})([-/.])(\\d{1,2})(?:\\2(\\d{4}|\\d\\d)|(?<=\\.\\d{1,2})\\.|(?<=/\\d{1,2}))(?![\\d.:/-])");
    /** What a date cell holds once it has lost its format. */
    static final Pattern SERIAL = Pattern.compile("[45]\\d{4}");

    private static final Pattern OF_A_HEADING = Pattern.compile("\\b(visits|round|morning|evening)\\b");
    private static final Map<String, Integer> MONTHS = months();
    private static final int LONGEST = 100;

    private DayLabels() {}

    /** A date such as 01/02 names both the days that it may mean. Empty if the cell names none, or a span of dates. */
    public static Optional<Predicate<LocalDate>> read(String cell) {
        if (cell.length() > LONGEST) {
            return Optional.empty();
        }
        String text = Numbers.tidy(cell);
        if (SERIAL.matcher(text).matches()) {
            return Optional.of(CellValues.USUAL_EPOCH.plusDays(Long.parseLong(text))::equals);
        }
        List<MatchResult> iso = YEAR_FIRST.matcher(text).results().toList();
        List<MatchResult> local = YEAR_LAST.matcher(text).results().toList();
        if (iso.size() + local.size() > 1) {
            return Optional.empty();
        }
        if (!iso.isEmpty()) {
            MatchResult date = iso.get(0);
            int first = date.group(1) == null ? 4 : 1;
            return Optional.of(on(
                    date.group(first),
                    Integer.parseInt(date.group(first + 1)),
                    Integer.parseInt(date.group(first + 2))));
        }
        if (!local.isEmpty()) {
            MatchResult date = local.get(0);
            int first = Integer.parseInt(date.group(1));
            int second = Integer.parseInt(date.group(3));
            Predicate<LocalDate> dayFirst = on(date.group(4), second, first);
            return Optional.of(date.group(2).equals(".") ? dayFirst : dayFirst.or(on(date.group(4), first, second)));
        }
        return withMonthsName(text)
                .or(() -> Weekdays.read(OF_A_HEADING.matcher(text).replaceAll(""))
                        .map(days -> date -> days.contains(date.getDayOfWeek())));
    }

    private static Optional<Predicate<LocalDate>> withMonthsName(String text) {
        List<String> words = Texts.words(text.replaceAll("\\d+:[\\d:]+|(?<=\\d)(st|nd|rd|th|er)\\b", ""));
        List<String> numbers = words.stream()
                .filter(word -> word.matches("[0-9]{1,2}|[0-9]{4}"))
                .toList();
        boolean dated =
                !numbers.isEmpty() && numbers.size() <= 2 && numbers.get(0).length() <= 2;
        return words.stream()
                .filter(word -> dated && MONTHS.containsKey(word))
                .reduce((first, last) -> last)
                .map(month -> on(
                        numbers.size() > 1 ? numbers.get(1) : null,
                        requireNonNull(MONTHS.get(month)),
                        Integer.parseInt(numbers.get(0))));
    }

    private static Predicate<LocalDate> on(@Nullable String year, int month, int day) {
        return date -> date.getMonthValue() == month
                && date.getDayOfMonth() == day
                && (year == null || String.valueOf(date.getYear()).endsWith(year));
    }

    private static Map<String, Integer> months() {
        Map<String, Integer> months = new HashMap<>();
        for (String language : List.of("en", "tr", "de", "fr", "nl")) {
            for (Month month : Month.values()) {
                Stream.of(TextStyle.FULL, TextStyle.SHORT)
                        .forEach(style -> months.putIfAbsent(
                                Texts.fold(month.getDisplayName(style, Locale.forLanguageTag(language))),
                                month.getValue()));
            }
        }
        return months;
    }
}
