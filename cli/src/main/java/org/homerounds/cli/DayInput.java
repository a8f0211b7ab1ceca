package org.homerounds.cli;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.homerounds.formats.json.CommonValues;
import org.homerounds.formats.json.DayJson;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Centre;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.Unvisited;
import org.homerounds.model.validation.Fault;
import org.homerounds.model.validation.Faults;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.model.validation.ValueRules;
import org.homerounds.sheets.DaySetting;
import org.homerounds.sheets.DaySheets;
import org.homerounds.sheets.Draft;
import org.homerounds.sheets.Known;
import org.homerounds.sheets.ReadOptions;
import org.homerounds.sheets.Remark;
import org.homerounds.sheets.SheetChoices;
import org.homerounds.sheets.SheetFile;
import org.homerounds.sheets.SheetLimits;
import org.homerounds.sheets.Verdict;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The arguments that name a day, for any command that reads one. */
public final class DayInput {
    private static final String COLUMN_ADVICE =
            "To leave the file as it is, give --column \"Heading=field\" or --column \"Heading=ignore\".";
    private static final Predicate<String> BY_PLACE =
            Pattern.compile("[vc]\\d+").asMatchPredicate();
    private static final Predicate<String> MADE_UP =
            Pattern.compile("[vc]-[a-z0-9]{8}(-\\d+)?").asMatchPredicate();

    @Parameters(index = "0", paramLabel = "DAY", description = "A day as .json, .xlsx or .ods, or its visits as .csv.")
    private Path file;

    @Option(names = "--caregivers", paramLabel = "FILE", description = "The caregivers, as .csv, .xlsx or .ods.")
    private @Nullable Path caregivers;

    @Option(names = "--centre", paramLabel = "LAT,LON", description = "Where routes start and end.")
    private @Nullable String centre;

    @Option(names = "--date", paramLabel = "D", description = "The date, such as 2027-01-11.")
    private @Nullable String date;

    @Option(
            names = "--time-zone",
            paramLabel = "Z",
            description = "The time zone, such as Europe/Berlin, where the workbook names none.")
    private @Nullable String timeZone;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Of CSV files whose code page is in doubt, such as windows-1254.")
    private @Nullable String encoding;

    @Option(
            names = "--ids-from",
            paramLabel = "DAY",
            description = "The list as it was before, as .json. Rows with no id take its ids, though they were edited.")
    private @Nullable Path idsFrom;

    @Mixin
    private ChoiceOptions choices = new ChoiceOptions();

    @Option(
            names = "--choices",
            paramLabel = "FILE",
            description = "A .json file that keeps what --column and its like have said, for the next list.")
    private @Nullable Path remembered;

    @Option(names = "--show-columns", description = "Say what each sheet, column and word is taken for.")
    private boolean showColumns;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    /**
     * Says on standard error what was left out of a spreadsheet, or assumed.
     *
     * @throws CommandFailure listing every fault
     */
    public Day read() {
        try {
            return UserFiles.extension(file).equals("json") ? document() : sheets();
        } catch (InvalidInputException e) {
            boolean renaming =
                    e.faults().stream().anyMatch(fault -> fault.message().matches("(?s).*(rename|did you mean \\w).*"));
            throw failure(
                    Stream.concat(e.faults().stream(), Stream.of(COLUMN_ADVICE).filter(advice -> renaming))
                            .toList());
        }
    }

    /**
     * Says which of an earlier plan's ids a day has lost, if its rows came with none.
     *
     * @throws CommandFailure if that plan goes by the places of the rows
     */
    void checkIds(Plan earlier, Day day) {
        checkIds(
                Stream.concat(
                        earlier.routes().stream()
                                .flatMap(route -> route.visits().stream())
                                .map(Stop::place),
                        earlier.unvisited().stream().map(Unvisited::visit)),
                day.visits().stream().map(Visit::id).toList());
        checkIds(
                Stream.concat(earlier.routes().stream().map(Route::caregiver), earlier.absent().stream()),
                day.caregivers().stream().map(Caregiver::id).toList());
    }

    private void checkIds(Stream<String> planned, List<String> listed) {
        List<String> lost =
                planned.filter(id -> !listed.contains(id)).distinct().toList();
        if (idsFrom != null || lost.isEmpty() || listed.stream().noneMatch(MADE_UP)) {
            return;
        }
        String some = CommandFailure.printable(lost.get(0)) + (lost.size() > 1 ? " and others" : "");
        String advice = "read the sheet with --ids-from and the .json day that the plan was made from.";
        if (lost.stream().anyMatch(BY_PLACE) && listed.stream().noneMatch(BY_PLACE)) {
            throw new CommandFailure("The earlier plan knows rows by their places, as " + some
                    + ", and rows may have moved. Put its ids in a column id, or " + advice);
        }
        if (lost.stream().anyMatch(MADE_UP)) {
            command.commandLine()
                    .getErr()
                    .println("Note: no row is the earlier plan's " + some
                            + ". An edited row with no id counts as new, unless you " + advice);
        }
    }

    private Known known() {
        try {
            return idsFrom == null
                    ? Known.NOBODY
                    : new Known(DayJson.read(UserFiles.read(idsFrom)), Map.of(), Map.of());
        } catch (InvalidInputException e) {
            throw CommandFailure.listing(idsFrom + " cannot be read as a day:", e.faults());
        }
    }

    private Day document() {
        if (Stream.of(caregivers, centre, date, timeZone, encoding, idsFrom, remembered)
                        .anyMatch(Objects::nonNull)
                || !choices.given().equals(SheetChoices.NONE)) {
            throw new CommandFailure(
                    "A .json day stands alone: --caregivers, --centre, --date, --time-zone, --encoding, --column and --ids-from are for spreadsheets.");
        }
        return DayJson.read(UserFiles.read(file));
    }

    private Day sheets() {
        List<Fault> faults = new ArrayList<>();
        DaySetting setting = new DaySetting(
                option("--date", date, CommonValues::parseDate, "a date such as 2027-01-11", faults),
                option("--time-zone", timeZone, DayInput::region, "a time zone such as Europe/Berlin", faults),
                option(
                        "--centre",
                        centre,
                        DayInput::centreAt,
                        "a latitude and a longitude such as 49.4036,8.6843",
                        faults));
        Charset charset = option("--encoding", encoding, Charset::forName, "an encoding such as windows-1254", faults);
        if (!faults.isEmpty()) {
            throw failure(faults);
        }
        SheetFile staff = caregivers == null ? null : sheetFile(caregivers);
        List<SheetFile> files =
                Stream.of(sheetFile(file), staff).filter(Objects::nonNull).toList();
        ReadOptions options = new ReadOptions(charset, setting.date(), allChoices(), staff);
        PrintWriter err = command.commandLine().getErr();
        if (showColumns) {
            ChoiceOptions.show(DaySheets.match(files, options), err);
        }
        Draft draft = DaySheets.readWith(files, options);
        Verdict verdict = DaySheets.check(draft, setting, known());
        Stream.concat(draft.remarks().stream(), verdict.notices().stream())
                .forEach(remark -> err.println("Note: " + CommandFailure.printable(remark)));
        Day day = verdict.day();
        if (day == null) {
            throw failure(verdict.faults().stream().map(DayInput::withItsOption).toList());
        }
        return day;
    }

    private SheetChoices allChoices() {
        if (remembered == null) {
            return choices.given();
        }
        try {
            SheetChoices earlier =
                    Files.exists(remembered) ? Json.read(UserFiles.read(remembered), SheetChoices.class) : null;
            if (earlier != null
                    && !Json.read(UserFiles.read(remembered), JsonNode.class).has("columns")) {
                throw new IllegalArgumentException("Some other document, which must not be overwritten");
            }
            SheetChoices all = requireNonNullElse(earlier, SheetChoices.NONE).and(choices.given());
            if (!all.equals(earlier)) {
                UserFiles.write(remembered, Json.writeIndented(all));
            }
            return all;
        } catch (IllegalArgumentException e) {
            throw new CommandFailure(
                    remembered + " is not a file of choices. Name one that --choices wrote, or a new one.");
        }
    }

    /** What no sheet states can come from an option. */
    private static String withItsOption(Remark fault) {
        Map<String, String> options = Map.of(
                "date is missing",
                "--date",
                "timeZone is missing",
                "--time-zone",
                "centre.location is missing",
                "--centre",
                "no sheet or file lists the caregivers",
                "--caregivers");
        return options.entrySet().stream()
                .filter(option -> fault.message().startsWith(option.getKey()))
                .map(option -> option.getKey() + "; give " + option.getValue())
                .findFirst()
                .orElse(fault.toString());
    }

    private CommandFailure failure(List<?> faults) {
        return CommandFailure.listing(file + " cannot be read as a day:", faults);
    }

    static SheetFile sheetFile(Path path) {
        String name = String.valueOf(path.getFileName());
        SheetLimits.checkSize(name, path.toFile().length());
        return new SheetFile(name, UserFiles.read(path));
    }

    private static <T> @Nullable T option(
            String name, @Nullable String text, Function<String, T> parser, String expected, List<Fault> faults) {
        try {
            return text == null ? null : parser.apply(text);
        } catch (DateTimeException | IllegalArgumentException | InvalidInputException e) {
            faults.add(new Fault(name, "\"" + text + "\" is not " + expected));
            return null;
        }
    }

    private static ZoneId region(String text) {
        if (!ZoneId.getAvailableZoneIds().contains(text)) {
            throw new DateTimeException("Not a region");
        }
        return ZoneId.of(text);
    }

    static Centre centreAt(String text) {
        String[] parts = text.split(",", -1);
        if (parts.length != 2) {
            throw new IllegalArgumentException("Not a pair");
        }
        Location location = new Location(Double.parseDouble(parts[0]), Double.parseDouble(parts[1]));
        Faults faults = new Faults();
        new ValueRules(faults).location("centre", location);
        faults.throwIfAny();
        return new Centre("centre", null, location);
    }
}
