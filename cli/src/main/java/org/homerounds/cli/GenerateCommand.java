package org.homerounds.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.function.Function;
import org.homerounds.formats.json.DayJson;
import org.homerounds.formats.json.WeekJson;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.model.validation.Limits;
import org.homerounds.model.week.Week;
import org.homerounds.roads.TravelException;
import org.homerounds.roads.osm.OsmRoads;
import org.homerounds.samples.DayRecipe;
import org.homerounds.samples.MadeUpTown;
import org.homerounds.samples.WeekRecipe;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Makes up a day by the paper's recipe, or a week of home care. */
@Command(name = "generate", description = "Make up a day or a week on a road file.")
final class GenerateCommand implements Runnable {
    /** Whose visits stay within what a day of a week may hold. */
    private static final int MOST_PATIENTS = 1_200;

    @Option(names = "--visits", paramLabel = "N", description = "How many (default: 100).")
    private int visits = 100;

    @Option(
            names = "--week",
            paramLabel = "PATIENTS",
            description = "Make up seven days from --date for so many patients, as .json.")
    private @Nullable Integer patients;

    @Option(
            names = "--replace",
            paramLabel = "SHARE",
            description = "With --week: the share of that seed's patients, from 0 to 1, to replace by new ones.")
    private double replaced;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "A .json or .xlsx file to write.")
    private Path out;

    @Option(
            names = "--roads",
            paramLabel = "FILE",
            description = "An OpenStreetMap file. Without it, the made-up town is used, and written beside the day.")
    private @Nullable Path roads;

    @Option(names = "--centre", paramLabel = "LAT,LON", description = "The centre (default: amid the streets).")
    private @Nullable String centre;

    @Option(names = "--date", paramLabel = "D", description = "The date (default: tomorrow).")
    private @Nullable LocalDate date;

    @Option(names = "--time-zone", paramLabel = "Z", description = "The time zone (default: ${DEFAULT-VALUE}).")
    private ZoneId timeZone = MadeUpTown.ZONE;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same day (default: 1).")
    private long seed = 1;

    @Option(
            names = "--cache",
            paramLabel = "DIR",
            description = "Where imported roads are kept (default: ~/.cache/homerounds).")
    private Path cache = RoadOptions.usualCache();

    @Spec
    private CommandSpec command;

    @Override
    public void run() {
        Function<Day, byte[]> writer = ConvertCommand.writerOf(out);
        UserFiles.checkWritable(out);
        if (visits < 0 || visits > Limits.VISITS) {
            throw new CommandFailure("--visits must be from 0 to " + Limits.VISITS + ".");
        }
        checkWeek();
        Location base = base();
        Path file = roads == null ? madeUpTown() : roads;
        try (OsmRoads map = OsmRoads.open(file, cache.resolve("roads"))) {
            LocalDate on = date == null ? LocalDate.now(timeZone).plusDays(1) : date;
            if (patients != null) {
                write(WeekRecipe.generate(map, base, on, timeZone, patients, seed, replaced), file);
                return;
            }
            Day day = DayRecipe.generate(map, base, on, timeZone, visits, seed);
            // Reading it back applies every rule, so that no option can make a day that would be refused later.
            UserFiles.write(out, writer.apply(DayJson.read(DayJson.write(day))));
            command.commandLine()
                    .getOut()
                    .println("Wrote " + out + " (visits: " + visits + ", caregivers: "
                            + day.caregivers().size() + "). Plan it with --roads " + file);
        } catch (TravelException e) {
            throw new CommandFailure(String.valueOf(e.getMessage()));
        } catch (InvalidInputException e) {
            throw new CommandFailure("These options give no valid day: " + e.faults());
        }
    }

    private void checkWeek() {
        if (patients == null) {
            if (replaced != 0) {
                throw new CommandFailure("--replace is for a week. Give --week too.");
            }
            return;
        }
        if (patients < 1 || patients > MOST_PATIENTS || !(replaced >= 0 && replaced <= 1)) {
            throw new CommandFailure("--week must be from 1 to " + MOST_PATIENTS + ", and --replace from 0 to 1.");
        }
        if (!UserFiles.extension(out).equals("json")
                || command.commandLine().getParseResult().hasMatchedOption("--visits")) {
            throw new CommandFailure("--week writes a .json file, and takes no --visits.");
        }
    }

    private void write(Week week, Path map) {
        UserFiles.write(out, WeekJson.write(WeekJson.read(WeekJson.write(week))));
        command.commandLine()
                .getOut()
                .println("Wrote " + out + " (patients: " + patients + ", caregivers: "
                        + week.caregivers().size() + "). Plan it with week --roads " + map);
    }

    private @Nullable Location base() {
        if (centre == null) {
            return roads == null ? MadeUpTown.CENTRE : null;
        }
        try {
            return DayInput.centreAt(centre).location();
        } catch (IllegalArgumentException | InvalidInputException e) {
            throw new CommandFailure("--centre must be a latitude and a longitude such as 49.4036,8.6843.");
        }
    }

    private Path madeUpTown() {
        Path file = out.resolveSibling("made-up-town.osm");
        MadeUpTown.write(file);
        return file;
    }
}
