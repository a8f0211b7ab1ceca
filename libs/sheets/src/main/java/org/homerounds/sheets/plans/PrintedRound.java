package org.homerounds.sheets.plans;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;

/** Which columns of a caregiver's sheet go on paper, and how wide. The others stay in the file, for programs. */
public final class PrintedRound {
    /** In characters. All of them together fill a sheet of A4 on its side, at about 9 points. */
    private static final Map<String, Integer> WIDTHS = Map.ofEntries(
            entry("number", 5),
            entry("stop", 12),
            entry("start", 10),
            entry("end", 7),
            entry("name", 19),
            entry("address", 22),
            entry("travel_minutes", 7),
            entry("service", 15),
            entry("priority", 9),
            entry("partner", 13),
            entry("notes", 26),
            entry("phone", 14),
            entry("access", 16));

    /** What takes the place of a column that some visit leaves blank. */
    private static final Map<String, String> STANDS_IN_FOR =
            Map.of("visit", "name", "latitude", "address", "longitude", "address", "skills", "service");

    private static final int STAND_IN_WIDTH = 11;

    private PrintedRound() {}

    /** Each column's width, or 0 for one that is not printed. */
    public static List<Integer> widths(List<String> columns, List<List<Object>> rows) {
        List<List<Object>> visits = rows.stream()
                .filter(row -> !isBlank(row, columns.indexOf("number")))
                .toList();
        return columns.stream()
                .map(column -> {
                    if (rows.stream().allMatch(row -> isBlank(row, columns.indexOf(column)))) {
                        // The sheet's title stands in the first.
                        return column.equals("number") ? STAND_IN_WIDTH : 0;
                    }
                    String wanted = STANDS_IN_FOR.get(column);
                    boolean standsIn = wanted != null
                            && visits.stream()
                                    .anyMatch(row -> isBlank(row, columns.indexOf(wanted))
                                            && !isBlank(row, columns.indexOf(column)));
                    return standsIn ? STAND_IN_WIDTH : WIDTHS.getOrDefault(column, 0);
                })
                .toList();
    }

    private static boolean isBlank(List<Object> row, int column) {
        return "".equals(row.get(column));
    }
}
