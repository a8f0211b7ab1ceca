package org.homerounds.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.homerounds.formats.json.DayJson;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Stop;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class SpreadsheetCommandsTest {
    private static final String SETTING = " --centre=-33.9,18.4 --date 2027-01-11 --time-zone Africa/Johannesburg";

    @TempDir
    private Path folder;

    private final StringWriter said = new StringWriter();

    @BeforeEach
    void writeTheLists() throws IOException {
        Files.writeString(folder.resolve("visits.csv"), "id;address;minutes;insurer\n007;Street 1;7,5;1\n");
        Files.writeString(folder.resolve("staff.csv"), "id,start,end\nc1,9 am,5 pm\n");
    }

    @Test
    void convertsCsvToAWorkbookAndOnToJson() throws IOException {
        assertThat(run(new ConvertCommand(), "visits.csv --caregivers staff.csv --out day.xlsx" + SETTING))
                .isZero();
        assertThat(run(new ConvertCommand(), "day.xlsx --out day.json")).isZero();

        Day day = DayJson.read(Files.readAllBytes(folder.resolve("day.json")));
        assertThat(day.visits()).extracting(Visit::id, Visit::minutes).containsExactly(tuple("007", 7.5));
        assertThat(day.caregivers().get(0).shift().end()).isEqualTo("2027-01-11T17:00");
        assertThat(day.centre().location()).isEqualTo(new Location(-33.9, 18.4));
        assertThat(said.toString()).contains("Note: visits.csv, row 1, column D: \"insurer\"");
    }

    @Test
    void aPlanThatKnowsRowsByTheirPlacesServesOnlyWithTheListThatItWasMadeFrom() throws IOException {
        String rest = " --caregivers ./staff.csv --iterations 50 --out ./plan.json" + SETTING;
        Files.writeString(
                folder.resolve("old.csv"), "id,name,lat,lon,minutes\nv1,Ann,-33.91,18.4,5\nv2,Bob,-33.92,18.4,5");
        Files.writeString(folder.resolve("new.csv"), "name,lat,lon,minutes\nBob,-33.92,18.4,15");
        Run.ok(folder, "convert ./old.csv --caregivers ./staff.csv --out ./old.json" + SETTING);
        Run.ok(folder, "plan ./old.csv" + rest);

        assertThat(Run.refused(folder, "plan ./new.csv --based-on ./plan.json" + rest))
                .contains("by their places", "--ids-from");
        Run.ok(folder, "plan ./new.csv --based-on ./plan.json --ids-from ./old.json" + rest);
        assertThat(PlanFiles.read(folder.resolve("plan.json")).routes().get(0).visits())
                .map(Stop::place)
                .containsExactly("v2");
    }

    @Test
    void aColumnThatMayChangeThePlanIsMatchedOrIgnoredByAnOption() throws IOException {
        Files.writeString(folder.resolve("visits.csv"), "id;address;minutes;Pora\na;Street 1;5;10:00-11:00\n");
        String line = "convert ./visits.csv --caregivers ./staff.csv --out ./day.json" + SETTING;

        assertThat(Run.refused(folder, line)).contains("\"Pora\" looks like a time", "--column");
        Run.ok(folder, line + " --column Pora=ignore");
        assertThat(Files.readString(folder.resolve("day.json"))).doesNotContain("11:00");
        Run.ok(folder, line + " --column Pora=time");
        assertThat(Files.readString(folder.resolve("day.json"))).contains("\"latestStart\":\"11:00\"");
    }

    @Test
    void listsEveryFaultAndEveryOptionThatIsLacking() throws IOException {
        Files.writeString(folder.resolve("visits.csv"), "id,address,minutes\nv1,Street 1,soon\nv1,Street 2,5\n");

        assertThat(run(new ConvertCommand(), "visits.csv --out day.json")).isOne();

        assertThat(said.toString())
                .contains(
                        "give --caregivers",
                        "give --centre",
                        "give --date",
                        "give --time-zone",
                        "row 2, column minutes",
                        "row 3, column id");
        assertThat(folder.resolve("day.json")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            absent.json --out day.json                      | no such file
            visits.csv --out day.pdf                        | must end in .json or .xlsx
            day.json --date 2027-01-11 --out day.xlsx       | stands alone
            visits.csv --centre 99,8 --out day.json         | --centre: "99,8" is not
            visits.csv --time-zone +01:00 --out day.json    | --time-zone: "+01:00" is not
            visits.csv --encoding none --out day.json       | --encoding: "none" is not
            """)
    void saysWhatIsWrongWithTheArguments(String arguments, String message) {
        assertThat(run(new ConvertCommand(), arguments)).isOne();
        assertThat(said.toString()).contains(message);
    }

    @Test
    void writesATemplateThatConvertReads() {
        assertThat(run(new TemplateCommand(), "--language tr --out list.xlsx")).isZero();
        assertThat(run(new ConvertCommand(), "list.xlsx --out day.json" + SETTING))
                .isZero();
        assertThat(said.toString()).contains("visits: 0").doesNotContain("Note");
    }

    private int run(Runnable command, String arguments) {
        return new CommandLine(command)
                .registerConverter(Path.class, folder::resolve)
                .setExecutionExceptionHandler(Homerounds.commandLine().getExecutionExceptionHandler())
                .setOut(new PrintWriter(said, true))
                .setErr(new PrintWriter(said, true))
                .execute(arguments.split(" "));
    }
}
