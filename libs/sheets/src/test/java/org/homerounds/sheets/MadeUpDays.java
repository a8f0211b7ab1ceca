package org.homerounds.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.homerounds.model.day.Break;
import org.homerounds.model.day.Care;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Centre;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Shift;
import org.homerounds.model.day.Vehicle;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Window;
import org.homerounds.model.travel.TravelMatrix;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.model.validation.InvalidInputException;

/** Days and files for tests. */
final class MadeUpDays {
    static final LocalDate DATE = LocalDate.of(2027, 1, 11);
    static final ZoneId ZONE = ZoneId.of("Europe/Berlin");
    static final Centre CENTRE = new Centre("west", "West", new Location(49.4, 8.68));
    static final DaySetting SETTING = new DaySetting(DATE, ZONE, CENTRE);
    static final String CAREGIVERS = "id,shift_start,shift_end\nc1,09:00,18:00\n";
    static final List<String> AWKWARD = List.of(
            "=1+1",
            "<img src=x>",
            "İıŞğ",
            "007",
            "+49 06221",
            "a, b; c|d",
            "\"quoted\"",
            "\" \"",
            "\"",
            " padded ",
            "two\r\nlines",
            "-",
            "#N/A",
            "\"#REF!\"",
            "(nobody)",
            "_x000D_",
            "_x0041\r",
            "1.000",
            "9:00",
            "@sum",
            "'tis",
            "🙂\uFFFF",
            "id",
            "a\u00A0");

    private MadeUpDays() {}

    /** It sets every field, to values that a spreadsheet likes to change. */
    static Day awkward(long seed, int visitCount) {
        Random random = new Random(seed);
        List<Caregiver> caregivers =
                IntStream.range(0, 4).mapToObj(i -> caregiver(random, i)).toList();
        List<Visit> visits = IntStream.range(0, visitCount)
                .mapToObj(i -> visit(random, i, caregivers))
                .toList();
        Centre centre = new Centre("01", text(random), location(random), 1.125, random.nextInt(9) / 8.0);
        int size = visitCount + 1;
        int[] seconds = IntStream.range(0, size * size)
                .map(cell -> cell % (size + 1) == 0 ? 0 : random.nextInt(4000))
                .toArray();
        return new Day(DATE, ZONE, centre, caregivers, visits, seed % 2 == 0 ? new TravelMatrix(size, seconds) : null);
    }

    static SheetFile csv(String name, String text) {
        return new SheetFile(name, text.getBytes(StandardCharsets.UTF_8));
    }

    static Draft draft(SheetFile visits) {
        return DaySheets.read(List.of(visits, csv("caregivers.csv", CAREGIVERS)), null);
    }

    static Verdict check(String visits) {
        return DaySheets.check(draft(csv("visits.csv", visits)), SETTING);
    }

    static Day day(Draft draft, DaySetting setting) {
        Verdict verdict = DaySheets.check(draft, setting);
        assertThat(verdict.faults()).isEmpty();
        return verdict.day();
    }

    static SheetFile workbook(Consumer<Workbook> filling) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
            filling.accept(workbook);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new SheetFile("list.xlsx", bytes.toByteArray());
    }

    static String refusal(SheetFile... files) {
        InvalidInputException refusal =
                catchThrowableOfType(InvalidInputException.class, () -> DaySheets.read(List.of(files), null));
        assertThat(refusal).as("a refusal").isNotNull();
        return refusal.faults().toString();
    }

    private static Caregiver caregiver(Random random, int i) {
        boolean night = random.nextBoolean();
        LocalDateTime start = DATE.atTime(night ? 22 : 8, random.nextInt(60));
        Break rest = new Break(new Window(start.plusHours(3), start.plusHours(4)), 1.125);
        return new Caregiver(
                pick(random) + i,
                text(random),
                skills(random),
                new Shift(start, DATE.atTime(night ? 7 : 17, 0)),
                random.nextBoolean() ? rest : null,
                new Vehicle(TravelMode.values()[random.nextInt(3)], random.nextBoolean() ? 1000 : null),
                random.nextBoolean() ? random.nextInt(3) : null);
    }

    private static Visit visit(Random random, int i, List<Caregiver> caregivers) {
        List<Window> windows = random.ints(random.nextInt(4), -3600, 30 * 3600)
                .mapToObj(second -> DATE.atStartOfDay().plusSeconds(second))
                .map(from -> new Window(from, from.plusHours(1)))
                .toList();
        List<String> allowed =
                caregivers.stream().limit(random.nextInt(3)).map(Caregiver::id).toList();
        return new Visit(
                        i < AWKWARD.size() ? AWKWARD.get(i) : "0" + i,
                        text(random),
                        text(random),
                        pick(random),
                        text(random),
                        random.nextBoolean() ? location(random) : null,
                        random.nextInt(400) / 8.0,
                        skills(random),
                        windows,
                        random.nextBoolean() ? allowed : null,
                        random.nextBoolean() ? 1000 : random.nextDouble() * 5000,
                        random.nextInt(3))
                .withCare(new Care(text(random), text(random), text(random), text(random)));
    }

    private static Location location(Random random) {
        return new Location(random.nextDouble() * 180 - 90, random.nextInt(360_000) / 1000.0 - 180);
    }

    private static List<String> skills(Random random) {
        return Stream.generate(() -> pick(random)).limit(random.nextInt(3)).toList();
    }

    private static String text(Random random) {
        return Arrays.asList(null, "", pick(random), pick(random) + pick(random))
                .get(random.nextInt(4));
    }

    private static String pick(Random random) {
        return AWKWARD.get(random.nextInt(AWKWARD.size()));
    }
}
