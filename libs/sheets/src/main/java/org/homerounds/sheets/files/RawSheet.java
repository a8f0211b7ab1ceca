package org.homerounds.sheets.files;

import java.util.List;
import org.homerounds.sheets.cells.Texts;

/**
 * A sheet or a CSV file as it was saved, less its empty rows.
 *
 * @param delimited whether it was CSV, where one separator too many shifts the rest of a row
 */
public record RawSheet(String name, boolean delimited, List<Line> lines) {
    public int width() {
        return lines.stream().mapToInt(line -> line.values().size()).max().orElse(0);
    }

    public record Line(int number, boolean hidden, List<Value> values) {
        public Value at(int column) {
            return column < values.size() ? values.get(column) : Value.EMPTY;
        }

        public List<String> texts() {
            return values.stream().map(Value::text).toList();
        }

        /** How many different cells look like headings. */
        public long words() {
            return texts().stream()
                    .filter(text -> text.length() > 1 && text.chars().noneMatch(Character::isDigit))
                    .distinct()
                    .count();
        }

        boolean isEmpty() {
            return values.stream().allMatch(value -> value.text().isEmpty());
        }
    }

    /**
     * A cell's trimmed text, and what the workbook took it for.
     *
     * @param shown as a string of digits, such as a phone number, with the zeros and signs that its format adds
     * @param struck whether something was struck through, which the text then lacks
     */
    public record Value(String text, Origin origin, String shown, boolean struck) {
        static final Value EMPTY = new Value("", Origin.TEXT);

        Value(String text, Origin origin) {
            this(text, origin, text, false);
        }

        static Value of(String text) {
            return text.isEmpty() ? EMPTY : new Value(Texts.trim(text), Origin.TEXT);
        }

        Value struckIf(boolean through) {
            return through ? new Value(text, origin, shown, true) : this;
        }

        boolean isBlank() {
            return text.isEmpty() && !struck;
        }
    }

    public enum Origin {
        TEXT,
        NUMBER,
        DATE_OR_TIME,
        /** A plain number, such as 8, in a cell that shows it as a time. */
        NUMBER_AS_TIME,
        /** What a formula gives for an empty cell. */
        ZERO_FORMULA,
        UNCALCULATED_FORMULA
    }
}
