package org.homerounds.sheets.columns;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.homerounds.sheets.cells.CellForm;
import org.homerounds.sheets.cells.Weekdays;

/** Columns that a file may have and a draft has not: each holds a part of one of the draft's, or two of them at once. */
public final class PartColumns {
    static final Column STREET = part(
            "street",
            "Sokak",
            "street name, road, address 1, address line 1, straße, str, straße nr, straße hausnummer, straße und hausnummer, cadde, cadde sokak, rue, voie, straat, straatnaam");
    public static final Column HOUSE_NUMBER = part(
            "house_number",
            "Kapı no",
            "house no, house nr, house, street number, street no, building number, building no, door no, hausnummer, hausnr, hnr, bina no, dış kapı no, numéro de rue, n° de rue, huisnummer, huisnr, toevoeging");
    static final Column FLAT = part(
            "flat",
            "Daire",
            "flat no, flat number, apartment, apt, floor, building, address 2, address 3, address line 2, address line 3, adresszusatz, etage, stock, wohnung, daire no, kat, apartman, blok, complément d'adresse");
    static final Column POSTCODE =
            part("postcode", "Posta kodu", "postal code, zip, zip code, plz, postleitzahl, code postal, cp");
    public static final Column TOWN = part(
            "town",
            "Şehir",
            "city, town city, village, locality, country, ort, wohnort, stadt, plz ort, il, ville, commune, plaats, woonplaats, stad, mahalle?, semt?, ilçe?");
    static final Column FIRST_NAME = part(
            "first_name",
            "İlk ad",
            "first names, given name, given names, forename, forenames, middle name, patient first name, client first name, vorname, prénom, voornaam, voorletters, tussenvoegsel");
    static final Column LAST_NAME = part(
            "last_name",
            "Soyad",
            "surname, family name, patient last name, client last name, patient surname, client surname, nachname, familienname, soyadı, soyisim, hasta soyadı, nom de famille, achternaam");
    static final Column DATE = part(
            "date",
            "Tarih",
            "visit date, date of visit, shift date, service date, appointment date, datum, besuchsdatum, ziyaret tarihi, day?, days?, weekday?, weekdays?, tag?, tage?, wochentag?, gün?, günler?, jour?, dag?");
    public static final Column TIME = part(
            "time",
            "Saat",
            "times, visit time, call time, time slot, slot, time of day, appointment time, zeit, uhrzeit, besuchszeit, zeitraum, ziyaret saati, zaman, heure, horaire, créneau, tijd, tijdstip, tijdvak, when?");
    public static final Column HOURS = part(
            "hours",
            "Süre (saat)",
            "hours?, hrs?, stunden?, std?, duration h, duration hr, duration hrs, duration hours, duration in hours, length h, length hours, visit hours, süre sa, dauer h, dauer std, dauer stunden, dauer in stunden, durée h, durée heures, duur uur, duur uren");
    static final Column BREAK_HOURS =
            part("break_hours", "Mola (saat)", "break h, break hrs, lunch h, lunch hours, pause h, pause std");
    static final Column COORDINATES =
            part("coordinates", "Koordinat", "gps, lat lon, lat lng, lat long, koordinatlar, koordinaten");
    static final Column SHIFT = part(
            "shift",
            "Vardiya",
            "shift?, vardiya?, shift time, shift times, shift hours, working hours?, working time?, hours?, time?, times?, availability?, mesai?, mesai saatleri, çalışma saatleri, schicht?, dienst?, dienstzeit, arbeitszeit?, horaires?, werktijd?, werktijden?");

    /** Each holds a mark, or that day's own time or shift. */
    static final List<Column> WEEKDAYS =
            Weekdays.KEYS.stream().map(day -> part(day, day, day)).toList();

    static final List<Column> VISITS = withWeekdays(
            STREET, HOUSE_NUMBER, FLAT, POSTCODE, TOWN, FIRST_NAME, LAST_NAME, DATE, TIME, HOURS, COORDINATES);
    static final List<Column> CAREGIVERS = withWeekdays(FIRST_NAME, LAST_NAME, DATE, SHIFT, BREAK_HOURS);

    /** Columns of marks, whose headings are what a mark stands for; and the columns that those go to. */
    public static final Map<String, String> MARKED = Map.of("has_skill", "skills", "part_of_day", "time");

    /** Those that a sheet may have several of, which are joined. */
    private static final Set<String> JOINED = Set.of(
            "street",
            "house_number",
            "flat",
            "postcode",
            "town",
            "first_name",
            "last_name",
            "service",
            "notes",
            "access",
            "phone",
            "days",
            "has_skill",
            "part_of_day");

    private static final Map<String, List<String>> RIVALS = Map.of(
            "time", List.of("earliest_start", "latest_start", "other_windows"),
            "hours", List.of("minutes"),
            "break_hours", List.of("break_minutes"),
            "coordinates", List.of("latitude", "longitude"),
            "shift", List.of("shift_start", "shift_end"));

    private PartColumns() {}

    public static boolean isJoined(Column column) {
        return JOINED.contains(column.key()) || WEEKDAYS.contains(column);
    }

    /** The keys of the draft's columns that this one stands in for. A sheet that has one of those has no use for it. */
    public static List<String> rivalsOf(Column column) {
        return RIVALS.getOrDefault(column.key(), List.of());
    }

    /** The keys of a register's columns that get what a column of the file holds. */
    public static List<String> filledBy(String key) {
        return switch (key) {
            case "street", "house_number", "flat", "postcode", "town" -> List.of("address");
            case "first_name", "last_name" -> List.of("name");
            case "hours", "break_hours", "coordinates" -> requireNonNull(RIVALS.get(key));
            default -> List.of(MARKED.getOrDefault(key, key));
        };
    }

    static List<Column> withWeekdays(Column... others) {
        return Stream.concat(Stream.of(others), WEEKDAYS.stream()).toList();
    }

    static Column part(String key, String turkish, String wordings) {
        return Column.of(key, key, CellForm.TEXT, turkish, wordings);
    }
}
