package org.homerounds.cli.vrplib;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.homerounds.cli.CommandFailure;
import org.homerounds.cli.UserFiles;
import org.homerounds.cli.vrplib.VrpText.Row;

/**
 * A periodic routing problem in the form of Cordeau, Gendreau and Laporte (1997).
 *
 * @param places the depot, then the customers
 */
public record PeriodicFile(String name, int vehicles, List<DayLimits> days, List<Place> places) {
    private static final int MOST_VEHICLES = 500;
    private static final int MOST_CUSTOMERS = 2_500;
    private static final int MOST_DAYS = 14;
    private static final double GREATEST_NUMBER = 1e9;
    private static final int FIRST_PATTERN = 7;

    /** @param longest a route's travel and service together; 0 for no limit */
    record DayLimits(double longest, int capacity) {}

    /** @param patterns each with bit {@code d} for the day at index {@code d} */
    record Place(double x, double y, double service, int load, List<Integer> patterns) {
        double distanceTo(Place other) {
            return Math.hypot(x - other.x, y - other.y);
        }
    }

    /** @throws CommandFailure if it is malformed */
    public static PeriodicFile read(Path file) {
        try {
            return parse(UserFiles.stem(file), Row.allOf(UserFiles.text(file)));
        } catch (IllegalArgumentException e) {
            throw new CommandFailure(file + ": " + e.getMessage());
        }
    }

    private static PeriodicFile parse(String name, List<Row> rows) {
        if (rows.isEmpty()) {
            throw new IllegalArgumentException("it is empty");
        }
        Row head = rows.get(0);
        if (head.values().size() != 4 || head.integer(0) != 1) {
            throw head.fault("must read \"1 VEHICLES CUSTOMERS DAYS\"");
        }
        int vehicles = count(head, 1, "vehicles", MOST_VEHICLES);
        int customers = count(head, 2, "customers", MOST_CUSTOMERS);
        int days = count(head, 3, "days", MOST_DAYS);
        if (rows.size() != 2 + days + customers) {
            throw head.fault(
                    "calls for " + (1 + days + customers) + " more lines, but " + (rows.size() - 1) + " follow");
        }
        return new PeriodicFile(
                name,
                vehicles,
                rows.subList(1, 1 + days).stream().map(PeriodicFile::limits).toList(),
                IntStream.rangeClosed(0, customers)
                        .mapToObj(number -> place(rows.get(1 + days + number), number, days))
                        .toList());
    }

    private static int count(Row row, int index, String what, int most) {
        int count = row.integer(index);
        if (count < 1 || count > most) {
            throw row.fault("has " + count + " " + what + " but must have from 1 to " + most);
        }
        return count;
    }

    private static DayLimits limits(Row row) {
        if (row.values().size() != 2) {
            throw row.fault("must give a day's longest route and capacity");
        }
        return new DayLimits(number(row, 0, 0), row.integer(1));
    }

    private static double number(Row row, int index, double least) {
        double value = row.number(index);
        if (value < least || value > GREATEST_NUMBER) {
            throw row.fault(row.values().get(index) + " is not from " + (long) least + " to " + (long) GREATEST_NUMBER);
        }
        return value;
    }

    private static Place place(Row row, int number, int days) {
        if (row.integer(0) != number) {
            throw row.fault("is numbered " + row.integer(0) + " but must be " + number);
        }
        double x = number(row, 1, -GREATEST_NUMBER);
        double y = number(row, 2, -GREATEST_NUMBER);
        if (number == 0) {
            return new Place(x, y, 0, 0, List.of());
        }
        int count = row.integer(FIRST_PATTERN - 1);
        if (count == 0 || row.values().size() - FIRST_PATTERN != count) {
            throw row.fault("must end with a count of one or more patterns, and just so many");
        }
        List<Integer> patterns = new ArrayList<>();
        for (int i = FIRST_PATTERN; i < row.values().size(); i++) {
            int pattern = row.integer(i);
            if (pattern == 0 || pattern >= 1 << days) {
                throw row.fault("the pattern " + pattern + " is no choice among " + days + " days");
            }
            // The file has the first day highest.
            patterns.add(Integer.reverse(pattern) >>> (Integer.SIZE - days));
        }
        return new Place(x, y, number(row, 3, 0), row.integer(4), patterns);
    }
}
