package org.homerounds.sheets.columns;

import static org.homerounds.sheets.cells.CellForm.CLOCK;
import static org.homerounds.sheets.cells.CellForm.DATE;
import static org.homerounds.sheets.cells.CellForm.FACTOR;
import static org.homerounds.sheets.cells.CellForm.FLAG;
import static org.homerounds.sheets.cells.CellForm.LIST;
import static org.homerounds.sheets.cells.CellForm.MINUTES;
import static org.homerounds.sheets.cells.CellForm.TEXT;
import static org.homerounds.sheets.cells.CellForm.WHOLE;

import java.util.List;
import java.util.stream.Stream;
import org.homerounds.sheets.cells.CellForm;

/**
 * The columns of the registers, which share their wordings with a day's. A field of an entry needs none: what no column
 * holds travels as JSON in {@link #MORE} and {@link #MORE_OF_ROW}.
 */
public final class RegisterColumns {
    public static final Column MORE = PartColumns.part("more_fields", "Diğer alanlar", "more fields");
    public static final Column MORE_OF_ROW =
            PartColumns.part("more_row_fields", "Satırın diğer alanları", "more row fields");

    private static final Column RETIRED =
            Column.of("retired", "retired", FLAG, "Kaydı kapalı", "inactive, inaktiv, ausgeschieden, pasif");
    private static final Column ACTIVE = PartColumns.part("active", "Aktif", "aktiv, actif, actief");
    private static final Column DAYS = Column.of(
            "days",
            "days",
            CellForm.WEEKDAYS,
            "Günler",
            "day, weekday, weekdays, visit days, working days, work days, days of the week, tag, tage, wochentag, wochentage, besuchstage, einsatztage, arbeitstage, gün, ziyaret günleri, çalışma günleri, jour, jours, dag, dagen, werkdagen, frequency?, häufigkeit?, rhythmus?, sıklık?, fréquence?");
    private static final List<Column> TERM = List.of(
            Column.of("every_weeks", "everyWeeks", WHOLE, "Kaç haftada bir", "every n weeks, alle wochen"),
            Column.of(
                    "first_date",
                    "from",
                    DATE,
                    "İlk tarih",
                    "start date, valid from, care start, gültig ab, pflegebeginn, başlangıç tarihi, date de début, startdatum"),
            Column.of(
                    "last_date",
                    "until",
                    DATE,
                    "Son tarih",
                    "end date, valid until, care end, gültig bis, pflegeende, bitiş tarihi, date de fin, einddatum, enddatum"));

    /** A bare "No." is no id here: it mostly counts the rows, and would pass to another person when they are sorted. */
    public static final List<Column> PATIENT = joined(
            List.of(
                    Column.of(
                            Columns.ID,
                            "id",
                            TEXT,
                            "Hasta no",
                            "patient id, patient no, patient number, patient code, client id, client no, client number, hasta kodu, hasta id, kunden nr, kundennummer, patienten nr, patientennummer, pat nr, klienten nr, cliëntnummer, n° patient"),
                    visits("name").or("patientin?, patient/in, kunde/kundin, klient/in, cliënt?")),
            Stream.of(
                            "address",
                            "area",
                            "latitude",
                            "longitude",
                            "phone",
                            "access",
                            "notes",
                            "preferred_caregivers",
                            "refused_caregivers",
                            "preferred_languages",
                            "preferred_gender")
                    .map(RegisterColumns::visits)
                    .toList(),
            List.of(
                    Column.of("pauses", "pauses", CellForm.PERIODS, "Aralar", "paused, pausiert, unterbrechung"),
                    RETIRED));

    public static final List<Column> STANDING_VISIT = joined(
            List.of(
                    CareColumns.SERVICE,
                    DAYS,
                    visits("earliest_start").at("earliestStart", CLOCK),
                    visits("latest_start").at("latestStart", CLOCK),
                    visits("minutes").at("minutes", MINUTES),
                    visits("priority"),
                    visits("preferred_latest_start").at("preferredLatestStart", CLOCK),
                    Column.of("second_service", "secondService", TEXT, "İkinci personelin hizmeti", "second service"),
                    Column.of("notes_of_visit", "notes", TEXT, "Ziyaret notu", "notes of the visit"),
                    Column.of(
                            "times_a_week",
                            "timesAWeek",
                            WHOLE,
                            "Haftada kaç kez",
                            "times per week, visits per week, per week, pro woche, besuche pro woche, haftada")),
            TERM,
            List.of(Column.of("visit_id", "id", TEXT, "Ziyaret kodu", "standing visit id")));
    static final List<Column> PATIENT_PARTS = PartColumns.withWeekdays(
            PartColumns.STREET,
            PartColumns.HOUSE_NUMBER,
            PartColumns.FLAT,
            PartColumns.POSTCODE,
            PartColumns.TOWN,
            PartColumns.FIRST_NAME,
            PartColumns.LAST_NAME,
            PartColumns.TIME.or(
                    "window, windows, time window, zeitfenster, tageszeit, einsatzzeit, saat aralığı, zaman aralığı, vakit"),
            PartColumns.HOURS,
            PartColumns.COORDINATES,
            visits("skills"),
            ACTIVE,
            PartColumns.part(
                    "two_caregivers",
                    "İki personel",
                    "two carers, double up, double handed, carers needed, number of carers, zu zweit, doppelbesetzung, iki kişi"),
            PartColumns.part("part_of_day", "Günün vakti", "part of day"));

    public static final List<Column> CAREGIVER = joined(
            List.of(
                    Column.of(
                            Columns.ID,
                            "id",
                            TEXT,
                            "Personel no",
                            "caregiver id, caregiver no, carer id, staff id, staff no, employee id, employee no, nurse id, sicil no, personalnummer, personal nr, pers nr, kürzel, matricule"),
                    caregivers("name").or("mitarbeiterin?, mitarbeiter/in"),
                    caregivers("skills"),
                    caregivers("vehicle").at("vehicle", TEXT).or("fahrzeug, verkehrsmittel, véhicule, vervoer"),
                    Column.of(
                            "weekly_hours",
                            "contract.weeklyHours",
                            FACTOR,
                            "Haftalık saat",
                            "hours per week, hours a week, contract hours, contracted hours, wochenstunden, stunden pro woche, std/woche, heures par semaine, uren per week")),
            Stream.of("max_visits", "max_overtime_minutes", "gender", "languages")
                    .map(RegisterColumns::caregivers)
                    .toList(),
            List.of(
                    Column.of(
                            "absences",
                            "absences",
                            CellForm.PERIODS,
                            "İzinler",
                            "absence, absent, holidays, leave, urlaub, abwesenheit, abwesend, izin, congés, verlof"),
                    RETIRED));
    public static final List<Column> SHIFT = joined(
            List.of(
                    DAYS,
                    caregivers("shift_start").at("start", CLOCK),
                    caregivers("shift_end").at("end", CLOCK),
                    caregivers("time_off").at("timeOff", CellForm.HOURS),
                    caregivers("break_earliest_start").at("break.earliestStart", CLOCK),
                    caregivers("break_latest_start").at("break.latestStart", CLOCK),
                    caregivers("break_minutes")),
            TERM,
            List.of());
    static final List<Column> CAREGIVER_PARTS = PartColumns.withWeekdays(
            PartColumns.FIRST_NAME,
            PartColumns.LAST_NAME,
            PartColumns.SHIFT,
            PartColumns.BREAK_HOURS,
            ACTIVE,
            PartColumns.part("has_skill", "Yetkinliği var", "has skill"));

    private static final Column CODE = Column.of(Columns.ID, "id", TEXT, "Kod", "code, kürzel, lk");
    private static final Column NAME = Column.of("name", "name", TEXT, "Ad", "bezeichnung, adı, nom, naam");

    public static final List<Column> SERVICE = List.of(
            CODE,
            NAME.or(
                    "service, service name, care, treatment, leistung, leistungen, hizmet, hizmet adı, soin, prestation, zorg, description?"),
            visits("minutes").at("minutes", MINUTES),
            visits("skills"),
            RETIRED);
    public static final List<Column> SKILL = List.of(
            CODE,
            NAME,
            Column.of("family", "family", TEXT, "Aile", "family"),
            Column.of("level", "level", WHOLE, "Düzey", "level"),
            RETIRED);
    public static final List<Column> VEHICLE = List.of(
            CODE,
            NAME,
            Column.of("mode", "mode", CellForm.MODE, "Tür", "mode"),
            caregivers("capacity").at("capacity", WHOLE),
            RETIRED);
    public static final List<Column> HOLIDAY = List.of(
            CODE,
            NAME,
            Column.of("date", "date", DATE, "Tarih", "datum"),
            Column.of("yearly", "yearly", FLAG, "Her yıl", "every year"),
            Column.of("centres", "centres", LIST, "Merkezler", "centers"),
            RETIRED);

    private RegisterColumns() {}

    static List<Column> joined(List<Column> first, List<Column> second, List<Column> third) {
        return Stream.of(first, second, third).flatMap(List::stream).toList();
    }

    private static Column visits(String key) {
        return among(Columns.VISITS, key);
    }

    private static Column caregivers(String key) {
        return among(Columns.CAREGIVERS, key);
    }

    private static Column among(List<Column> columns, String key) {
        return columns.stream()
                .filter(column -> column.key().equals(key))
                .findFirst()
                .orElseThrow();
    }
}
