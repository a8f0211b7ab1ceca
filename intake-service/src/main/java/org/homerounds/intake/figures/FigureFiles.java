package org.homerounds.intake.figures;

import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.intake.http.Download;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.sheets.PlainTable;
import org.jspecify.annotations.Nullable;

/** Figures as a workbook, or one of its tables as CSV. Times are in decimal hours, and distances in kilometres. */
final class FigureFiles {

    private static final int MOST_VISITS = 100_000;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);
    private static final List<String> IMPERSONAL =
            List.of("centres", "dates", "caregivers", "vehicles", "services", "lengths", "gaps");
    private static final List<String> OF_VISITS = codes(Measure.OF_VISITS.stream());
    private static final List<String> OF_ROUNDS =
            codes(Measure.ALL.stream().filter(measure -> !Measure.OF_VISITS.contains(measure)));

    private final Figures figures;
    private final Outcomes outcomes;
    private final Span span;
    private final Question question;
    private final Locale language;
    private final ResourceBundle words;

    FigureFiles(Figures figures, Outcomes outcomes, Span span, Question question) {
        this.figures = figures;
        this.outcomes = outcomes;
        this.span = span;
        this.question = question;
        language = Download.language(question.text("language"));
        words = words(language);
    }

    static ResourceBundle words(Locale language) {
        return ResourceBundle.getBundle(
                "org.homerounds.intake.figures.words",
                language,
                ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES));
    }

    /** The workbook names no patient, so that it can go to payroll and to the authority as it is. */
    Response download() {
        String dates = " " + span.from() + " " + span.until();
        if (question.text("table") == null) {
            return Download.WORKBOOK.of(
                    words.getString("file") + dates,
                    PlainTable.workbook(IMPERSONAL.stream().map(this::table).toList()));
        }
        PlainTable table = table(question.oneOf("table", joined(IMPERSONAL, List.of("patients", "visits"))));
        return Download.CSV.of(table.title() + dates, table.csv(language));
    }

    private PlainTable table(String name) {
        List<String> all = joined(OF_VISITS, OF_ROUNDS);
        return switch (name) {
            case "centres" -> lines(name, figures.totals(span, Figures.By.CENTRE), all);
            case "dates" -> lines(name, figures.totals(span, Figures.By.DATE), all);
            case "caregivers" ->
                lines(
                        name,
                        figures.totals(span, Figures.By.CAREGIVER),
                        joined(List.of(Line.CONTRACT), joined(OF_ROUNDS, OF_VISITS)));
            case "vehicles" -> lines(name, figures.totals(span, Figures.By.VEHICLE), OF_ROUNDS);
            case "services" -> lines(name, figures.totals(span, Figures.By.SERVICE), OF_VISITS);
            case "patients" ->
                lines(
                        name,
                        patients(),
                        joined(List.of(Line.FACES, Line.REPORTED_FACES, Line.DRIFT, Line.REPORTED_DRIFT), OF_VISITS));
            case "lengths" -> lengths();
            case "gaps" -> gaps();
            default -> visits();
        };
    }

    private List<Line> patients() {
        List<Line> lines = new ArrayList<>();
        for (String after = ""; after != null; ) {
            Figures.Patients page = figures.patients(span, after);
            lines.addAll(page.items());
            after = page.nextAfter();
        }
        return lines;
    }

    private PlainTable lines(String name, List<Line> lines, List<String> columns) {
        List<String> headings = columns.stream()
                .map(column -> "%s (%s)".formatted(word(column), word("basis." + Line.BASES.get(column))))
                .toList();
        return new PlainTable(
                word("table." + name),
                joined(headings("from", "until", "centre", "id", "name"), headings),
                lines.stream()
                        .<List<?>>map(line -> joined(
                                cells(span.from(), span.until(), line.centre(), line.id(), line.name()),
                                columns.stream()
                                        .map(column ->
                                                cell(column, line.figures().get(column)))
                                        .toList()))
                        .toList());
    }

    /** A sum that is missing is 0. A contract or a drift that is missing is unknown. */
    private static Object cell(String figure, @Nullable Long amount) {
        boolean drift = figure.equals(Line.DRIFT) || figure.equals(Line.REPORTED_DRIFT);
        if (amount == null) {
            return drift || figure.equals(Line.CONTRACT) ? "" : BigDecimal.ZERO;
        }
        if (figure.endsWith("Seconds")) {
            return drift ? minutes(amount) : hours(amount);
        }
        return figure.endsWith("etres") ? share(amount, 1000, 2) : BigDecimal.valueOf(amount);
    }

    private PlainTable lengths() {
        return plain(
                "lengths",
                headings("service", "plannedLength", "timed", "reportedLength", "correction"),
                figures.lengths(span).stream()
                        .map(length -> cells(
                                length.service(),
                                minutes(length.plannedSeconds()),
                                length.timed(),
                                minutes(length.reportedSeconds()),
                                length.correction() == null
                                        ? null
                                        : length.correction().minutes())));
    }

    private PlainTable gaps() {
        return plain(
                "gaps",
                headings("centre", "skill", "hour", "gap.leftOut", "gap.leftOutSeconds", "gap.unusedSeconds"),
                Stream.concat(
                        figures.gapsBySkill(span).stream().flatMap(gaps -> hours("", gaps.id(), gaps)),
                        figures.gapsByCentre(span, "").stream().flatMap(gaps -> hours(gaps.id(), "", gaps))));
    }

    private Stream<List<Object>> hours(String centre, String skill, Gaps gaps) {
        return IntStream.rangeClosed(0, Gaps.ANY_HOUR)
                .filter(hour -> gaps.leftOut().get(hour) + gaps.unusedSeconds().get(hour) > 0)
                .mapToObj(hour -> cells(
                        centre.isEmpty() ? word("all") : centre,
                        skill.isEmpty() ? word("all") : skill,
                        hour == Gaps.ANY_HOUR ? word("anyHour") : hour,
                        gaps.leftOut().get(hour),
                        hours(gaps.leftOutSeconds().get(hour)),
                        hours(gaps.unusedSeconds().get(hour))));
    }

    private PlainTable visits() {
        List<VisitOutcome> visits = outcomes.list(span.tenant(), question.visits(span), 0, MOST_VISITS + 1);
        if (visits.size() > MOST_VISITS) {
            throw new InvalidInputException(
                    "table", "would hold more than " + MOST_VISITS + " visits; ask for fewer dates, or for one centre");
        }
        return plain(
                "visits",
                joined(
                        headings("centre", "date", "visit", "patient", "name", "service", "critical", "state"),
                        headings("reason", "late", "caregiver", "plannedStart", "plannedEnd", "startedAt", "endedAt")),
                visits.stream().map(this::row));
    }

    private List<Object> row(VisitOutcome visit) {
        return joined(
                cells(
                        visit.centre(),
                        visit.date(),
                        visit.visit(),
                        visit.need().patient(),
                        visit.need().name(),
                        visit.service(),
                        visit.need().critical() ? word("yes") : null,
                        visit.state(),
                        visit.reason(),
                        visit.late() ? word("yes") : null,
                        visit.caregiver()),
                joined(times(visit.published()), times(visit.reported())));
    }

    private static List<Object> times(VisitOutcome.@Nullable Call call) {
        return call == null || call.withdrawn() ? List.of("", "") : cells(call.start(), call.end());
    }

    private PlainTable plain(String name, List<String> headings, Stream<List<Object>> rows) {
        return new PlainTable(
                word("table." + name), headings, rows.<List<?>>map(row -> row).toList());
    }

    private static List<Object> cells(@Nullable Object... values) {
        return Arrays.stream(values)
                .<Object>map(value -> {
                    if (value instanceof Number number) {
                        return new BigDecimal(number.toString());
                    }
                    return value instanceof OffsetDateTime time ? TIME.format(time) : Objects.toString(value, "");
                })
                .toList();
    }

    private static BigDecimal hours(long seconds) {
        return share(seconds, 3600, 2);
    }

    private static BigDecimal minutes(long seconds) {
        return share(seconds, 60, 1);
    }

    private static BigDecimal share(long amount, int unit, int decimals) {
        return BigDecimal.valueOf(amount).divide(BigDecimal.valueOf(unit), decimals, RoundingMode.HALF_UP);
    }

    private List<String> headings(String... keys) {
        return Stream.of(keys).map(this::word).toList();
    }

    private String word(String key) {
        return words.getString(key);
    }

    private static List<String> codes(Stream<Measure> measures) {
        return measures.map(Measure::toString).toList();
    }

    private static <T> List<T> joined(List<? extends T> first, List<? extends T> second) {
        return Stream.<T>concat(first.stream(), second.stream()).toList();
    }
}
