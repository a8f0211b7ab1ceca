package org.homerounds.sheets.days;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.homerounds.model.validation.Fault;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.sheets.DayWorkbook;
import org.homerounds.sheets.Draft;
import org.homerounds.sheets.Matching;
import org.homerounds.sheets.ReadOptions;
import org.homerounds.sheets.Remark;
import org.homerounds.sheets.SheetFile;
import org.homerounds.sheets.cells.Cause;
import org.homerounds.sheets.cells.UnreadableCell;
import org.homerounds.sheets.columns.TableKind;
import org.homerounds.sheets.files.RawSheet;
import org.homerounds.sheets.files.Workbooks;
import org.homerounds.sheets.tables.Findings;
import org.homerounds.sheets.tables.Header;
import org.homerounds.sheets.tables.TableReader;

/** Finds among the files' sheets the one of each kind, and reads those into a draft. */
public final class DraftReader {
    private static final int MOST_HEADINGS_NAMED = 12;

    private final ReadOptions options;
    private final Map<TableKind, Found> found = new EnumMap<>(TableKind.class);
    private final Map<TableKind, Draft.Table> tables = new EnumMap<>(TableKind.class);
    private final Findings findings;
    private final List<Remark> remarks;
    private final List<Fault> faults = new ArrayList<>();

    private record Found(RawSheet sheet, Header header) {}

    public DraftReader(List<SheetFile> files, ReadOptions options) {
        this.options = options;
        this.findings = new Findings(options.choices());
        this.remarks = findings.remarks();
        files.forEach(file -> attempt(() -> survey(file)));
        for (TableKind kind : List.of(TableKind.DAY, TableKind.VISITS, TableKind.CAREGIVERS, TableKind.TRAVEL)) {
            Found table = found.get(kind);
            LocalDate date = Optional.ofNullable(options.date())
                    .or(() -> DraftCheck.dateOf(new Draft(List.copyOf(tables.values()), List.of())))
                    .orElse(null);
            if (table != null) {
                attempt(() -> tables.put(kind, TableReader.read(table.sheet(), table.header(), date, findings)));
            }
        }
    }

    /** @throws InvalidInputException if the files give none */
    public Draft draft() {
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
        return new Draft(List.copyOf(tables.values()), remarks);
    }

    /** @throws InvalidInputException if not even a sheet could be read */
    public Matching matching() {
        Matching matching = findings.matching(TableKind.OF_A_DAY);
        if (matching.sheets().isEmpty()) {
            throw new InvalidInputException(faults);
        }
        return matching;
    }

    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (InvalidInputException e) {
            faults.addAll(e.faults());
        }
    }

    private void survey(SheetFile file) {
        Function<RawSheet, Optional<Header>> finder = sheet -> Header.find(
                sheet,
                options.choices(),
                TableKind.OF_A_DAY,
                kind -> kind.isSuggestedBy(sheet.name())
                        || (kind == TableKind.CAREGIVERS && file.equals(options.caregivers())));
        List<RawSheet> sheets = Workbooks.sheetsOf(
                        file,
                        options.encoding(),
                        remarks,
                        top -> finder.apply(top).map(Header::fit).orElse(0))
                .stream()
                .filter(sheet -> !sheet.lines().isEmpty() && !DayWorkbook.isHelp(sheet.name()))
                .map(findings::meet)
                .toList();
        List<Found> listed = new ArrayList<>();
        for (RawSheet sheet : sheets) {
            Optional<TableKind> chosen = findings.chosenKind(sheet, List.of(TableKind.VISITS, TableKind.CAREGIVERS));
            if (findings.isIgnored(sheet)) {
                remarks.add(Cause.IGNORED_SHEET.at(sheet.name(), "was left out, as you chose"));
            } else if (chosen.isPresent()) {
                take(new Found(sheet, Header.assumed(sheet, options.choices(), chosen.get())));
            } else {
                finder.apply(sheet)
                        .ifPresentOrElse(
                                header -> listed.add(new Found(sheet, header)),
                                () -> remarks.add(Cause.IGNORED_SHEET.at(
                                        sheet.name(), "has no known headings, and was left out")));
            }
        }
        if (listed.isEmpty()
                && sheets.stream()
                        .noneMatch(sheet -> findings.isIgnored(sheet)
                                || findings.chosenKind(sheet, TableKind.OF_A_DAY)
                                        .isPresent())) {
            throw new InvalidInputException(
                    file.name(),
                    "has no row of known headings in its first " + Header.ROWS_SEARCHED + " rows"
                            + likelyHeadings(sheets)
                            + "; visits need such as name, address, minutes, and caregivers name, shift_start, shift_end");
        }
        for (Found table : listed) {
            if (isAside(table, listed)) {
                remarks.add(Cause.IGNORED_SHEET.at(
                        table.sheet().name(), "lacks the columns that visits or caregivers need, and was left out"));
            } else if (table.header().kind() == TableKind.CAREGIVERS && listed.size() > 1 && isOutranked(file)) {
                remarks.add(Cause.IGNORED_SHEET.at(
                        table.sheet().name(), "was left out, since the caregivers have a file of their own"));
            } else {
                take(table);
            }
        }
    }

    private boolean isOutranked(SheetFile file) {
        return options.caregivers() != null && !file.equals(options.caregivers());
    }

    /** A workbook often keeps other lists beside the day's, such as one of doctors. */
    private static boolean isAside(Found table, List<Found> all) {
        TableKind kind = table.header().kind();
        boolean named = kind.isSuggestedBy(table.sheet().name());
        return !table.header().isWhole()
                && all.stream()
                        .map(Found::header)
                        .anyMatch(other -> other.isWhole()
                                && (other.kind() == kind || (!named && other.kind() == TableKind.VISITS)));
    }

    private void take(Found table) {
        RawSheet sheet = table.sheet();
        TableKind kind = table.header().kind();
        Found earlier = found.get(kind);
        if (earlier != null) {
            throw new InvalidInputException(
                    sheet.name(),
                    "lists " + kind.key() + ", as " + earlier.sheet().name()
                            + " does; join them, or hide or delete one");
        }
        found.put(kind, table);
    }

    /** The first of the widest rows, unless it has digits: then it is more likely someone's data. */
    private static String likelyHeadings(List<RawSheet> sheets) {
        return sheets.stream()
                .flatMap(sheet -> sheet.lines().stream().limit(Header.ROWS_SEARCHED))
                .map(line ->
                        line.texts().stream().filter(text -> !text.isEmpty()).toList())
                .max(Comparator.comparingInt(List::size))
                .filter(texts -> texts.stream().allMatch(text -> text.chars().noneMatch(Character::isDigit)))
                .map(texts -> texts.stream()
                        .limit(MOST_HEADINGS_NAMED)
                        .map(UnreadableCell::quote)
                        .collect(Collectors.joining(", ", ", only ", "; rename those")))
                .orElse("");
    }
}
