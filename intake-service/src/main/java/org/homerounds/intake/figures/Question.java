package org.homerounds.intake.figures;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.core.MultivaluedMap;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.homerounds.formats.json.CommonValues;
import org.homerounds.model.validation.Faults;
import org.homerounds.model.validation.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** What a request for figures asks, by its query. */
record Question(MultivaluedMap<String, String> query) {

    Span span(String tenant, @Nullable Set<String> centres) {
        Faults faults = new Faults();
        LocalDate from = date("from", faults);
        LocalDate until = date("until", faults);
        faults.throwIfAny();
        if (until.isBefore(from)) {
            throw new InvalidInputException("until", "is before the first date, " + from);
        }
        return new Span(tenant, centres, from, until);
    }

    private LocalDate date(String name, Faults faults) {
        try {
            return CommonValues.parseDate(requireNonNullElse(text(name), ""));
        } catch (DateTimeException e) {
            faults.add(name, "must be a date such as 2027-01-11");
            return LocalDate.EPOCH;
        }
    }

    @Nullable
    String text(String name) {
        String text = query.getFirst(name);
        if (text != null && text.contains("\0")) {
            throw new InvalidInputException(name, "must not hold the character 0");
        }
        return text;
    }

    /** The first choice stands if none is given. */
    <T> T oneOf(String name, List<T> choices) {
        String text = text(name);
        return choices.stream()
                .filter(choice -> text == null || choice.toString().equals(text))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(name, "must be one of " + choices));
    }

    /** The visits behind a figure. */
    Where visits(Span span) {
        String skill = text("skill");
        return span.where()
                .and("measures & ? <> 0", oneOf("measure", Measure.ALL).bit())
                .and("caregiver = ?", text("caregiver"))
                .and("person = ?", text("patient"))
                .and("service = ?", text("service"))
                .and("vehicle = ?", text("vehicle"))
                .and("? = any(skills)", "".equals(skill) ? null : skill)
                .and("hour = ?", number("hour"))
                .and("seconds = ?", number("plannedSeconds"));
    }

    private @Nullable Integer number(String name) {
        String text = text(name);
        if (text != null && !text.matches("[0-9]{1,9}")) {
            throw new InvalidInputException(name, "must be a whole number");
        }
        return text == null ? null : Integer.valueOf(text);
    }
}
