package org.homerounds.cli.vrplib;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The headers and sections of a VRPLIB file, with the line that each came from. */
final class VrpText {
    /** A line of values. */
    record Row(int line, List<String> values) {
        /** Of a file that has nothing but values, less its empty lines. */
        static List<Row> allOf(String file) {
            List<String> lines = file.lines()
                    .map(line -> SPACE.matcher(line).replaceAll(" ").strip())
                    .toList();
            return IntStream.range(0, lines.size())
                    .filter(i -> !lines.get(i).isEmpty())
                    .mapToObj(i -> new Row(i + 1, List.of(lines.get(i).split(" ", -1))))
                    .toList();
        }

        int integer(int index) {
            double value = number(index);
            if (value != Math.rint(value) || value < 0 || value > Integer.MAX_VALUE) {
                throw fault(values.get(index) + " is not a whole number from 0 to " + Integer.MAX_VALUE);
            }
            return (int) value;
        }

        double number(int index) {
            if (index >= values.size()) {
                throw fault("has " + values.size() + " values but needs " + (index + 1));
            }
            try {
                return new BigDecimal(values.get(index)).doubleValue();
            } catch (NumberFormatException e) {
                throw fault("\"" + values.get(index) + "\" is not a number");
            }
        }

        IllegalArgumentException fault(String problem) {
            return new IllegalArgumentException("line " + line + ": " + problem);
        }
    }

    private static final Pattern SPACE = Pattern.compile("[\\s\\u00a0]+");

    private final Map<String, Row> headers = new HashMap<>();
    private final Map<String, List<Row>> sections = new HashMap<>();

    /** Unknown headers and sections are refused, since each may be a rule that would go unkept. */
    VrpText(String file, Set<String> known) {
        List<Row> section = null;
        int number = 0;
        for (String raw : file.lines().toList()) {
            String line = SPACE.matcher(raw).replaceAll(" ").strip();
            Row row = new Row(++number, List.of(line.split(" ", -1)));
            if (line.isEmpty() || line.equalsIgnoreCase("EOF")) {
                continue;
            }
            if (!Character.isLetter(line.charAt(0))) {
                if (section == null) {
                    throw row.fault("has values outside any section");
                }
                section.add(row);
                continue;
            }
            String[] parts = line.split(":", 2);
            String key = parts[0].strip().toUpperCase(Locale.ROOT);
            if (!known.contains(key) || has(key)) {
                throw row.fault(key + (has(key) ? " is given twice" : " is not a header or section that can be read"));
            }
            section = key.endsWith("_SECTION") ? new ArrayList<>() : null;
            if (section == null) {
                headers.put(key, new Row(number, List.of(parts.length > 1 ? parts[1].strip() : "")));
            } else {
                sections.put(key, section);
            }
        }
    }

    boolean has(String key) {
        return headers.containsKey(key) || sections.containsKey(key);
    }

    Row header(String key) {
        return present(headers.get(key), key);
    }

    String word(String key) {
        return header(key).values().get(0).toUpperCase(Locale.ROOT);
    }

    List<Row> rows(String section) {
        return present(sections.get(section), section);
    }

    /** A section whose rows open with the numbers from 1 to {@code count}, in that order whatever the file's. */
    List<Row> numbered(String section, int count) {
        TreeMap<Integer, Row> rows = new TreeMap<>();
        for (Row row : rows(section)) {
            if (row.integer(0) < 1 || row.integer(0) > count || rows.put(row.integer(0), row) != null) {
                throw row.fault(row.integer(0) + " is given twice, or is not from 1 to " + count);
            }
        }
        if (rows.size() != count) {
            throw new IllegalArgumentException(section + " has " + rows.size() + " rows but needs " + count);
        }
        return List.copyOf(rows.values());
    }

    private static <T> T present(@Nullable T value, String key) {
        if (value == null) {
            throw new IllegalArgumentException(key + " is missing");
        }
        return value;
    }
}
