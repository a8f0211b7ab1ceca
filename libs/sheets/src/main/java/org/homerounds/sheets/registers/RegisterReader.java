package org.homerounds.sheets.registers;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.sheets.Draft;
import org.homerounds.sheets.RegisterDraft;
import org.homerounds.sheets.Remark;
import org.homerounds.sheets.SheetChoices;
import org.homerounds.sheets.SheetFile;
import org.homerounds.sheets.cells.Cause;
import org.homerounds.sheets.cells.Texts;
import org.homerounds.sheets.columns.Columns;
import org.homerounds.sheets.columns.TableKind;
import org.homerounds.sheets.files.RawSheet;
import org.homerounds.sheets.files.Workbooks;
import org.homerounds.sheets.tables.Findings;
import org.homerounds.sheets.tables.Header;
import org.homerounds.sheets.tables.TableReader;
import org.jspecify.annotations.Nullable;

/** Tells what each sheet of some files lists, and reads it. Several may be of one kind, such as one for each team. */
public final class RegisterReader {
    private static final Pattern BYGONE = Pattern.compile(
            "old|former|archive?|inactive|discharged|deceased|alt|ehemalige?|inaktive?|ausgeschiedene?|verstorbene?|eski|arsiv|pasif|anciens?|oud");

    private final SheetChoices choices;
    private final Findings findings;
    private final List<Draft.Table> tables = new ArrayList<>();
    private final List<Remark> faults = new ArrayList<>();

    public RegisterReader(SheetChoices choices) {
        this.choices = choices;
        this.findings = new Findings(choices);
    }

    public RegisterDraft read(List<SheetFile> files, @Nullable Charset encoding) {
        for (SheetFile file : files) {
            List<RawSheet> sheets = Workbooks.sheetsOf(
                            file,
                            encoding,
                            findings.remarks(),
                            top -> likeliest(top).map(Header::fit).orElse(0))
                    .stream()
                    .filter(sheet -> !sheet.lines().isEmpty())
                    .map(findings::meet)
                    .toList();
            for (RawSheet sheet : sheets) {
                headerOf(sheet, sheets.size() == 1)
                        .ifPresentOrElse(
                                header -> read(sheet, header),
                                () -> findings.remarks()
                                        .add(Cause.IGNORED_SHEET.at(
                                                sheet.name(), "is not taken for a register, and was left out")));
            }
        }
        if (tables.isEmpty() && faults.isEmpty()) {
            faults.add(Cause.MISSING_TABLE.at(
                    "", "no sheet lists patients, caregivers or services; say what each one lists"));
        }
        return new RegisterDraft(
                findings.matching(TableKind.OF_REGISTERS), new Draft(tables, findings.remarks()), faults);
    }

    private Optional<Header> headerOf(RawSheet sheet, boolean alone) {
        Optional<TableKind> chosen = findings.chosenKind(sheet, TableKind.OF_REGISTERS);
        if (chosen.isPresent()) {
            return Optional.of(Header.assumed(sheet, choices, chosen.get()));
        }
        if (findings.isIgnored(sheet)
                || (!alone && Texts.words(sheet.name()).stream().anyMatch(BYGONE.asMatchPredicate()))) {
            return Optional.empty();
        }
        Optional<Header> likeliest = likeliest(sheet);
        List<TableKind> named = Stream.of(TableKind.PATIENTS, TableKind.STAFF, TableKind.SERVICES)
                .filter(kind -> kind.isSuggestedBy(sheet.name()))
                .toList();
        // A list of caregivers with their homes and days has all that one of patients needs.
        Optional<Header> asNamed =
                Header.find(sheet, choices, named, any -> true).filter(Header::isWhole);
        return asNamed.or(() -> likeliest.filter(Header::isWhole))
                .or(() -> named.stream().findFirst().map(kind -> Header.assumed(sheet, choices, kind)))
                .or(() -> Optional.of(likeliest
                                .map(Header::kind)
                                .filter(TableKind.STAFF::equals)
                                .orElse(TableKind.PATIENTS))
                        .filter(kind -> alone)
                        .map(kind -> Header.assumed(sheet, choices, kind)));
    }

    private Optional<Header> likeliest(RawSheet sheet) {
        List<TableKind> commonestFirst = new ArrayList<>(TableKind.OF_REGISTERS);
        Collections.reverse(commonestFirst);
        return Header.find(sheet, choices, commonestFirst, kind -> kind.isSuggestedBy(sheet.name()));
    }

    private void read(RawSheet sheet, Header header) {
        try {
            Draft.Table table = TableReader.read(sheet, header, null, findings);
            if (table.columns().contains("name") || table.columns().contains(Columns.ID)) {
                tables.add(table);
            } else {
                faults.add(Cause.MISSING_COLUMN.at(
                        sheet.name(), null, "name", "no heading names this column, and every row needs it"));
            }
        } catch (InvalidInputException e) {
            e.faults().forEach(fault -> faults.add(Cause.UNDECIDED.at(fault.field(), fault.message())));
        }
    }
}
