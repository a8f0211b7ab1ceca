package org.homerounds.sheets;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.sheets.cells.Texts;
import org.homerounds.sheets.cells.UnreadableCell;

/**
 * What a planner has said that columns hold. It goes by headings alone, so that it can be kept for the next file of any
 * kind: a heading that a file lacks, or a field that its kind lacks, changes nothing.
 *
 * @param fields a field's key, or {@link #IGNORE}, by heading in any case
 */
public record ColumnChoices(Map<String, String> fields) {
    public static final String IGNORE = "ignore";
    public static final ColumnChoices NONE = new ColumnChoices(Map.of());

    public ColumnChoices {
        fields = fields.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(
                        choice -> key(choice.getKey()), Map.Entry::getValue, (first, last) -> last));
    }

    /** @throws InvalidInputException unless each has the form {@code Heading=field} */
    public static ColumnChoices parse(List<String> choices) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (String choice : choices) {
            int sign = choice.lastIndexOf('=');
            if (sign < 1) {
                throw new InvalidInputException(
                        "column",
                        UnreadableCell.quote(choice) + " is not a heading and a field, as in Zeit=time or Zeit=ignore");
            }
            fields.put(
                    choice.substring(0, sign),
                    choice.substring(sign + 1).strip().toLowerCase(Locale.ROOT));
        }
        return new ColumnChoices(fields);
    }

    /** @throws InvalidInputException if it names a field that is not among these */
    public void check(Collection<String> known) {
        for (String field : fields.values()) {
            if (!field.equals(IGNORE) && !known.contains(field)) {
                throw new InvalidInputException(
                        "column",
                        UnreadableCell.quote(field) + " is neither " + IGNORE + " nor one of "
                                + String.join(", ", known));
            }
        }
    }

    public Optional<String> of(String heading) {
        return fields.isEmpty() ? Optional.empty() : Optional.ofNullable(fields.get(key(heading)));
    }

    private static String key(String heading) {
        String folded = Texts.fold(heading);
        return folded.isEmpty() ? Texts.trim(heading) : folded;
    }
}
