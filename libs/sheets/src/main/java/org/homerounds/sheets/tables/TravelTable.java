package org.homerounds.sheets.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Places;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.travel.TravelMatrix;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.model.validation.Limits;
import org.homerounds.sheets.Draft;
import org.homerounds.sheets.Remark;
import org.homerounds.sheets.cells.Cause;
import org.homerounds.sheets.cells.Texts;
import org.homerounds.sheets.cells.UnreadableCell;
import org.homerounds.sheets.columns.TableKind;
import org.homerounds.sheets.files.RawSheet;
import org.homerounds.sheets.files.RawSheet.Line;
import org.jspecify.annotations.Nullable;

/**
 * A day's own travel times. A row holds the id of a place and the seconds from it to each place, in the order of the
 * rows. Going by ids lets a planner sort or remove visits.
 */
public final class TravelTable {
    public static final String FROM = "from";
    static final String SECONDS = "seconds";
    public static final List<String> COLUMNS = List.of(FROM, SECONDS);

    private TravelTable() {}

    static boolean isHeader(List<String> words) {
        return words.size() >= 2
                && words.get(0).equals(FROM)
                && (words.get(1).equals(SECONDS) || words.get(1).equals(Stop.START));
    }

    public static Draft.Table of(Day day, TravelMatrix travel, String sheet) {
        List<String> ids = Stream.concat(day.visits().stream().map(Visit::id), new Places(day).endLabels().stream())
                .toList();
        List<Draft.Row> rows = new ArrayList<>();
        for (int from = 0; from < travel.size(); from++) {
            String seconds = Arrays.stream(travel.seconds(), from * travel.size(), (from + 1) * travel.size())
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining(" "));
            rows.add(new Draft.Row(
                    from + 2, List.of(from == 0 ? Stop.START : Texts.write(ids.get(from - 1)), seconds)));
        }
        return new Draft.Table(TableKind.TRAVEL.key(), sheet, COLUMNS, rows);
    }

    public static Draft.Table read(RawSheet sheet, Header header) {
        Line headings = sheet.lines().get(header.index());
        List<Line> lines =
                sheet.lines().subList(header.index() + 1, sheet.lines().size());
        List<String> across = headings.texts().subList(1, headings.values().size());
        if (!header.words().get(1).equals(SECONDS)
                && !across.equals(lines.stream().map(line -> line.at(0).text()).toList())) {
            throw new InvalidInputException(
                    sheet.name() + ", row " + headings.number(),
                    "must name the same places as the first column, in the same order");
        }
        List<Draft.Row> rows = lines.stream()
                .map(line -> new Draft.Row(
                        line.number(),
                        List.of(
                                line.at(0).text(),
                                String.join(
                                        " ",
                                        line.texts().subList(1, line.values().size())))))
                .toList();
        return new Draft.Table(TableKind.TRAVEL.key(), sheet.name(), COLUMNS, rows);
    }

    /**
     * The times between the centre and these places; null after a fault.
     *
     * @param labels ids, by what else the table may call them
     */
    public static @Nullable TravelMatrix matrix(
            Draft.Table table, List<String> ids, Map<String, String> labels, List<Remark> faults) {
        int before = faults.size();
        List<Draft.Row> rows = table.filledRows();
        Map<String, Integer> places = new HashMap<>();
        List<int[]> seconds = new ArrayList<>();
        for (Draft.Row row : rows) {
            String place = Texts.read(table.cell(row, FROM));
            if (places.putIfAbsent(labels.getOrDefault(place, place), places.size()) != null) {
                faults.add(
                        Cause.DUPLICATE.at(table.sheet(), row.number(), FROM, "an earlier row is for this place too"));
            }
            try {
                seconds.add(seconds(table.cell(row, SECONDS), rows.size(), seconds.size(), faults.size() == before));
            } catch (UnreadableCell e) {
                faults.add(e.at(table.sheet(), row.number(), SECONDS));
            }
        }
        List<String> wanted = Stream.concat(Stream.of(Stop.START), ids.stream()).toList();
        wanted.stream()
                .filter(id -> !places.containsKey(id))
                .forEach(id -> faults.add(Cause.MISSING.at(
                        table.sheet(),
                        "has no row for " + UnreadableCell.quote(id)
                                + "; add its times, or import the day without this sheet")));
        if (faults.size() > before) {
            return null;
        }
        int[] order =
                wanted.stream().mapToInt(id -> requireNonNull(places.get(id))).toArray();
        int[] cells = Arrays.stream(order)
                .flatMap(from -> Arrays.stream(order).map(to -> seconds.get(from)[to]))
                .toArray();
        return new TravelMatrix(order.length, cells);
    }

    private static int[] seconds(String cell, int places, int own, boolean inStep) {
        String[] parts = cell.split(" +", places + 1);
        if (parts.length != places) {
            throw UnreadableCell.isNot(cell, places + " numbers, one for each row");
        }
        int[] seconds = Arrays.stream(parts).mapToInt(TravelTable::second).toArray();
        if (inStep && seconds[own] != 0) {
            throw new UnreadableCell(
                    Cause.INVALID, parts[own], "is the time from this place to itself, which must be 0");
        }
        return seconds;
    }

    private static int second(String text) {
        boolean digits = !text.isEmpty() && text.length() < 9 && text.chars().allMatch(c -> c >= '0' && c <= '9');
        if (!digits || Integer.parseInt(text) > Limits.TRAVEL_SECONDS) {
            throw UnreadableCell.isNot(text, "a whole number of seconds from 0 to " + Limits.TRAVEL_SECONDS);
        }
        return Integer.parseInt(text);
    }
}
