package org.homerounds.sheets.cells;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
    private static final Pattern SERIAL = Pattern.compile("[45]\\d{4}");

    private static final Pattern RANGE = Pattern.compile("[-–]|\\b(to|bis)\\b");
    private static final List<String> WEEKDAYS = List.of(
            "monday mon mo montag pazartesi pzt lundi lun maandag ma",
            "tuesday tue tues tu dienstag di sali sal mardi mar dinsdag",
            "wednesday wed we mittwoch mi carsamba car mercredi mer woensdag wo",
            "thursday thu thur thurs th donnerstag do persembe per jeudi jeu donderdag",
            "friday fri fr freitag cuma cum vendredi ven vrijdag vr",
            "saturday sat sa samstag cumartesi cmt samedi sam zaterdag za",
            "sunday sun su sonntag so pazar paz dimanche dim zondag zo");
    private static final Map<String, String> SPANS = Map.of(
            "daily",
            "mon-sun",
            "everyday",
            "mon-sun",
            "taglich",
            "mon-sun",
            "hergun",
            "mon-sun",
            "weekdays",
            "mon-fri",
            "haftaici",
            "mon-fri",
            "weekends",
            "sat-sun",
            "haftasonu",
            "sat-sun");
    private static final Set<String> FILLERS =
            Set.of("every", "and", "und", "ve", "her", "visits", "round", "morning", "evening");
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
        return withMonthsName(text).or(() -> weekdays(SPANS.getOrDefault(Texts.fold(text), text)));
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

    private static Optional<Predicate<LocalDate>> weekdays(String text) {
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        String[] stretches = RANGE.split(text, -1);
        DayOfWeek last = null;
        for (String stretch : stretches) {
            DayOfWeek from = stretches.length > 2 ? null : last;
            for (String word : Texts.words(stretch).stream()
                    .filter(word -> !FILLERS.contains(word))
                    .toList()) {
                last = weekday(word);
                if (last == null) {
                    return Optional.empty();
                }
                for (; from != null && from != last; from = from.plus(1)) {
                    days.add(from);
                }
                from = null;
                days.add(last);
            }
        }
        return days.isEmpty() ? Optional.empty() : Optional.of(date -> days.contains(date.getDayOfWeek()));
    }

    private static @Nullable DayOfWeek weekday(String word) {
        return Stream.of(DayOfWeek.values())
                .filter(day -> (" " + WEEKDAYS.get(day.getValue() - 1) + " ").contains(" " + word + " "))
                .findFirst()
                .orElse(null);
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
