package org.homerounds.sheets;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.sheets.cells.Marks;
import org.homerounds.sheets.cells.Texts;
import org.homerounds.sheets.cells.TimeWords;
import org.homerounds.sheets.cells.Times;
import org.homerounds.sheets.cells.UnreadableCell;
import org.homerounds.sheets.columns.Column;
import org.homerounds.sheets.columns.TableKind;
import org.jspecify.annotations.Nullable;

/**
 * What a planner has said of a centre's spreadsheets. It goes by headings and words alone, so that it can be kept for the
 * next file: what a file lacks changes nothing. Keys count in any case, with or without accents.
 *
 * @param columns a field or {@link #IGNORE}, by a heading, or by a kind of list and a heading as in {@code staff:Ort}
 * @param sheets a kind of list or {@link #IGNORE}, by a sheet's name or by its key in a {@link Matching}
 * @param times the window that a word such as "morning" means for a visit
 * @param shifts the hours that a word such as "early" means for a caregiver, or "off"
 */
public record SheetChoices(
        Map<String, String> columns,
        Map<String, String> sheets,
        Map<String, String> times,
        Map<String, String> shifts) {
    public static final String IGNORE = "ignore";
    public static final SheetChoices NONE = new SheetChoices(Map.of(), Map.of(), Map.of(), Map.of());

    private static final int MOST = 2_000;
    private static final int LONGEST = 200;

    public SheetChoices {
        columns = keyed(columns, SheetChoices::columnKey);
        sheets = keyed(sheets, UnaryOperator.identity());
        times = keyed(times, SheetChoices::key);
        shifts = keyed(shifts, SheetChoices::key);
    }

    /** @throws InvalidInputException unless each has the form {@code Heading=field} */
    public static SheetChoices parse(List<String> columns) {
        return new SheetChoices(pairs("column", columns), Map.of(), Map.of(), Map.of());
    }

    /** @throws InvalidInputException unless each has the form {@code key=value} */
    public static Map<String, String> pairs(String option, List<String> choices) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String choice : choices) {
            int sign = choice.lastIndexOf('=');
            if (sign < 1) {
                throw new InvalidInputException(
                        option,
                        UnreadableCell.quote(choice)
                                + (option.equals("column")
                                        ? " is not a heading and a field, as in Zeit=time or Zeit=ignore"
                                        : " is not a name and its meaning, parted by ="));
            }
            pairs.put(
                    choice.substring(0, sign),
                    choice.substring(sign + 1).strip().toLowerCase(Locale.ROOT));
        }
        return pairs;
    }

    /** These, with later ones in their place. */
    public SheetChoices and(SheetChoices later) {
        Map<String, String> standing = new HashMap<>(columns);
        standing.keySet().removeIf(key -> later.columns.containsKey(key.substring(key.indexOf(':') + 1)));
        return new SheetChoices(
                both(standing, later.columns),
                both(sheets, later.sheets),
                both(times, later.times),
                both(shifts, later.shifts));
    }

    /** What holds for the next file too. A name such as Sheet1 says nothing of that. */
    public SheetChoices lasting() {
        Map<String, String> byHeadings = new HashMap<>(sheets);
        byHeadings.keySet().removeIf(key -> !key.matches("(?s).*#[0-9a-f]+"));
        return new SheetChoices(columns, byHeadings, times, shifts);
    }

    /** @throws InvalidInputException if they name a field, a list or hours that there are not */
    public SheetChoices checked() {
        List<String> fields = Stream.of(TableKind.values())
                .flatMap(kind -> kind.fields().stream())
                .map(Column::key)
                .distinct()
                .toList();
        check("column", columns, fields);
        check("sheet", sheets, Stream.of(TableKind.values()).map(TableKind::key).toList());
        times.values()
                .forEach(hours -> checkHours("time", hours, Times.isOneTime(hours) || TimeWords.isAnyTime(hours)));
        shifts.values().forEach(hours -> checkHours("shift", hours, Marks.isOff(hours)));
        boolean lengthy = Stream.of(columns, sheets, times, shifts)
                .anyMatch(map -> map.size() > MOST || map.keySet().stream().anyMatch(key -> key.length() > LONGEST));
        if (lengthy) {
            throw new InvalidInputException(
                    "choices", "may hold 2000 of each kind, with names of up to 200 characters");
        }
        return this;
    }

    public Optional<String> fieldOf(TableKind kind, String heading) {
        if (columns.isEmpty()) {
            return Optional.empty();
        }
        String key = key(heading);
        return Optional.ofNullable(columns.getOrDefault(kind.key() + ":" + key, columns.get(key)));
    }

    public Optional<String> hoursOf(String word, boolean shift) {
        return Optional.ofNullable((shift ? shifts : times).get(key(word)));
    }

    private static void check(String option, Map<String, String> choices, List<String> known) {
        for (String value : choices.values()) {
            if (!value.equals(IGNORE) && !known.contains(value)) {
                throw new InvalidInputException(
                        option,
                        UnreadableCell.quote(value) + " is neither " + IGNORE + " nor one of "
                                + String.join(", ", known));
            }
        }
    }

    private static void checkHours(String option, String hours, boolean otherwiseFit) {
        if (!otherwiseFit && Times.ends(hours).isEmpty()) {
            throw new InvalidInputException(
                    option, UnreadableCell.quote(hours) + " is not a window such as 09:00-11:00");
        }
    }

    private static Map<String, String> both(Map<String, String> earlier, Map<String, String> later) {
        Map<String, String> all = new HashMap<>(earlier);
        all.putAll(later);
        return all;
    }

    private static Map<String, String> keyed(@Nullable Map<String, String> choices, UnaryOperator<String> key) {
        Map<String, String> keyed = new TreeMap<>();
        if (choices != null) {
            choices.forEach((name, value) -> keyed.put(key.apply(name), requireNonNull(value)));
        }
        return Collections.unmodifiableMap(keyed);
    }

    private static String columnKey(String heading) {
        return Stream.of(TableKind.values())
                .map(kind -> kind.key() + ":")
                .filter(heading::startsWith)
                .findFirst()
                .map(list -> list + key(heading.substring(list.length())))
                .orElseGet(() -> key(heading));
    }

    private static String key(String heading) {
        String folded = Texts.fold(heading);
        return folded.isEmpty() ? Texts.trim(heading) : folded;
    }
}
