package org.homerounds.sheets;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.homerounds.model.change.Order;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Shift;
import org.homerounds.model.validation.Fault;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.sheets.cells.Numbers;
import org.homerounds.sheets.cells.Texts;
import org.homerounds.sheets.cells.Times;
import org.homerounds.sheets.cells.UnreadableCell;
import org.homerounds.sheets.cells.Words;
import org.homerounds.sheets.files.CsvFiles;
import org.homerounds.sheets.files.RawSheet;
import org.homerounds.sheets.files.RawSheet.Line;
import org.homerounds.sheets.files.Workbooks;
import org.homerounds.sheets.plans.Directory;
import org.homerounds.sheets.plans.RoundsHeader;
import org.homerounds.sheets.plans.RoundsHeader.Part;
import org.homerounds.sheets.tables.Header;
import org.jspecify.annotations.Nullable;

/** Reads who makes which visits, and in what order, from a planner's own table or from an exported plan. */
public final class HandMadePlan {
    private record Call(
            String visit,
            @Nullable LocalDateTime start,
            @Nullable Double number) {}

    private final Day day;
    private final Directory visits;
    private final Directory caregivers;
    private final Map<String, List<Call>> rounds = new LinkedHashMap<>();
    private final Map<String, String> firstNamedAt = new HashMap<>();
    private final List<Fault> faults = new ArrayList<>();

    private HandMadePlan(Day day) {
        this.day = day;
        visits = Directory.ofVisits(day);
        caregivers = Directory.ofCaregivers(day);
    }

    /**
     * @param encoding of a CSV file that is not Unicode; null to tell it from its letters
     * @throws InvalidInputException naming every faulty cell
     */
    public static List<Order> read(SheetFile file, @Nullable Charset encoding, Day day) {
        SheetLimits.checkSize(file.name(), file.content().length);
        List<RawSheet> sheets = Workbooks.isWorkbook(file)
                ? Workbooks.read(file, new ArrayList<>())
                : List.of(CsvFiles.read(
                        file,
                        encoding,
                        new ArrayList<>(),
                        top -> RoundsHeader.find(top)
                                .map(header -> header.places().size())
                                .orElse(0)));
        HandMadePlan plan = new HandMadePlan(day);
        sheets.forEach(sheet -> RoundsHeader.find(sheet).ifPresent(header -> plan.read(sheet, header)));
        if (plan.rounds.isEmpty() && plan.faults.isEmpty()) {
            throw new InvalidInputException(
                    file.name(),
                    "gives no visit to any caregiver; it needs the headings caregiver and visit, and a row for each visit");
        }
        if (!plan.faults.isEmpty()) {
            throw new InvalidInputException(plan.faults);
        }
        return plan.rounds.entrySet().stream()
                .map(round -> new Order(round.getKey(), inOrder(round.getValue())))
                .toList();
    }

    private void read(RawSheet sheet, RoundsHeader header) {
        List<Line> lines = sheet.lines();
        String caregiver = header.has(Part.CAREGIVER) ? null : ownerOf(sheet, header);
        if (caregiver == null && !header.has(Part.CAREGIVER)) {
            // An exported summary lists the visits that are left out, by name alone.
            if (!isSummary(sheet)) {
                faults.add(new Fault(
                        sheet.name(), "has no column caregiver, and is not named after one caregiver of this day"));
            }
            return;
        }
        List<String> headings = lines.get(header.index()).texts();
        boolean ordered = false;
        for (Line line : lines.subList(header.index() + 1, lines.size())) {
            if (line.texts().equals(headings)) {
                continue;
            }
            String named = header.cell(line, Part.CAREGIVER);
            boolean timed = !(header.cell(line, Part.START) + header.cell(line, Part.NUMBER)).isEmpty();
            ordered |= timed;
            if (!named.isEmpty()) {
                caregiver = Texts.isDash(named) ? null : parsed(sheet, header, line, Part.CAREGIVER, caregivers::idOf);
            }
            // An empty cell continues the one above, as a merged cell does, unless the row lacks the others' times too.
            boolean nobody = header.has(Part.CAREGIVER) && named.isEmpty() && ordered && !timed;
            if (!header.cell(line, Part.VISIT).isEmpty()) {
                call(sheet, header, line, nobody ? null : caregiver);
            }
        }
    }

    private static boolean isSummary(RawSheet sheet) {
        return Stream.of("en", "tr")
                .anyMatch(language ->
                        Words.in(Locale.forLanguageTag(language)).get("summary").equals(sheet.name()));
    }

    private @Nullable String ownerOf(RawSheet sheet, RoundsHeader header) {
        return Stream.concat(
                        sheet.lines().stream()
                                .limit(header.index())
                                .map(line -> line.at(0).text()),
                        Stream.of(sheet.name()))
                .map(caregivers::matches)
                .filter(found -> found.size() == 1)
                .flatMap(Set::stream)
                .findFirst()
                .orElse(null);
    }

    private void call(RawSheet sheet, RoundsHeader header, Line line, @Nullable String caregiver) {
        String visit = parsed(sheet, header, line, Part.VISIT, visits::idOf);
        LocalDateTime start = parsed(sheet, header, line, Part.START, cell -> startOf(cell, caregiver));
        Double number = parsed(sheet, header, line, Part.NUMBER, Numbers::number);
        if (visit == null) {
            return;
        }
        String row = sheet.name() + ", row " + line.number();
        String first = firstNamedAt.putIfAbsent(visit, row);
        if (first != null) {
            faults.add(new Fault(row, "names the visit " + UnreadableCell.quote(visit) + ", as " + first + " does"));
        } else if (caregiver != null) {
            rounds.computeIfAbsent(caregiver, unseen -> new ArrayList<>()).add(new Call(visit, start, number));
        }
    }

    /** A clock time in the small hours of a night shift is on the next date. */
    private LocalDateTime startOf(String cell, @Nullable String caregiver) {
        LocalDateTime start = Times.time(cell, day.date());
        if (caregiver == null) {
            return start;
        }
        Shift shift = day.caregiver(caregiver).shift();
        Duration early = Duration.between(start, shift.start());
        return early.compareTo(Duration.between(shift.actualEnd(), start.plusDays(1))) > 0 ? start.plusDays(1) : start;
    }

    private <T> @Nullable T parsed(
            RawSheet sheet, RoundsHeader header, Line line, Part part, Function<String, T> parser) {
        String cell = header.cell(line, part);
        try {
            return cell.isEmpty() ? null : parser.apply(cell);
        } catch (UnreadableCell e) {
            String column = Header.letter(requireNonNull(header.places().get(part)));
            faults.add(new Fault(
                    sheet.name() + ", row " + line.number() + ", column " + column,
                    e.at(sheet.name(), line.number(), column).message()));
            return null;
        }
    }

    /** By start if each has one, or else by number if each has one, or else as the rows stand. */
    private static List<String> inOrder(List<Call> calls) {
        Stream<Call> sorted = calls.stream();
        if (calls.stream().allMatch(call -> call.start() != null)) {
            sorted = sorted.sorted(Comparator.comparing(call -> requireNonNull(call.start())));
        } else if (calls.stream().allMatch(call -> call.number() != null)) {
            sorted = sorted.sorted(Comparator.comparing(call -> requireNonNull(call.number())));
        }
        return sorted.map(Call::visit).toList();
    }
}
