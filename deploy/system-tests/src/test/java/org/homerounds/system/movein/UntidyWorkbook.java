package org.homerounds.system.movein;

import java.util.ArrayList;
import java.util.List;
import org.homerounds.roads.osm.House;
import org.homerounds.sheets.files.Book;
import org.homerounds.system.stack.Days;

/** A made-up German centre's lists, on the made-up town's houses. The second patient's house is not on the map. */
final class UntidyWorkbook {
    static final String FIRST_CAREGIVER = "Anke Öhler";

    private static final List<String> FORENAMES =
            List.of("Anke", "Bernd", "Çiğdem", "Dörte", "Emil", "Frieda", "Gerd", "Hilde", "Ingo", "Jutta");
    private static final List<String> SURNAMES =
            List.of("Öhler", "Brandt", "Yücel", "Voß", "Kranich", "Linde", "Meisner", "Nagel");
    private static final List<String> TIMES = List.of("morgens", "09:00-11:30", "mittags", "abends");

    private UntidyWorkbook() {}

    static byte[] of(int patients, int caregivers) {
        Book book = new Book();
        patients(book.tab("Kunden"), patients);
        Book.Tab staff = book.tab("Team");
        staff.headings(List.of("Mitarbeiter", "Qualifikation", "Mo", "Di", "Mi", "Do", "Fr", "Sa", "So", "Handy"));
        for (int i = 0; i < caregivers; i++) {
            List<Object> row = new ArrayList<>(List.of(
                    FORENAMES.get(i % 10) + " " + SURNAMES.get(i % 8) + (i < 40 ? "" : " " + i),
                    i % 2 == 0 ? "Fachkraft, Wundversorgung" : ""));
            for (int day = 0; day < 7; day++) {
                row.add(i > 0 && (i + day) % 7 == 0 ? "frei" : i % 8 < 6 ? "F" : "14:00-21:00");
            }
            row.add("0170 000" + i);
            staff.add(row);
        }
        Book.Tab doctors = book.tab("Ärzte");
        doctors.headings(List.of("Name", "Adresse", "Telefon"));
        doctors.add(List.of("Praxis am Markt", "Marktplatz 1", "000 111"));
        return book.finish();
    }

    private static void patients(Book.Tab tab, int count) {
        List<House> houses = Days.roads().houses();
        tab.title("Pflegedienst am Hang, Stand Januar");
        tab.skip();
        tab.headings(List.of(
                "Lfd.",
                "Nachname",
                "Vorname",
                "Straße",
                "Nr.",
                "Wohnung",
                "Ort",
                "Kasse",
                "Leistung",
                "Dauer",
                "Tage",
                "Wunsch"));
        for (int i = 0; i < count; i++) {
            House house = houses.get(i * 7 % houses.size());
            tab.add(List.of(
                    i + 1,
                    SURNAMES.get(i / 10 % 8) + "-" + SURNAMES.get((i / 80 + 3) % 8),
                    FORENAMES.get(i % 10) + (i < 640 ? "" : " " + FORENAMES.get(i / 640 % 10)),
                    house.street(),
                    i == 1 ? "999" : house.number(),
                    i < 100 ? "" : "Wohnung " + i,
                    house.town(),
                    "Ortskasse",
                    List.of("Grundpflege", "Wundversorgung", "Insulin").get(i % 3),
                    20,
                    List.of("täglich", "Mo, Mi, Fr", "Mo-Fr", "Di/Do", "täglich")
                            .get(i % 5),
                    TIMES.get(i % 4)));
        }
        tab.add(List.of("", "Summe", "", "", "", "", "", "", "", 20 * count));
    }
}
