package org.homerounds.sheets.columns;

import static org.homerounds.sheets.cells.CellForm.DATE;
import static org.homerounds.sheets.cells.CellForm.FACTOR;
import static org.homerounds.sheets.cells.CellForm.LATITUDE;
import static org.homerounds.sheets.cells.CellForm.LIST;
import static org.homerounds.sheets.cells.CellForm.LONGITUDE;
import static org.homerounds.sheets.cells.CellForm.MINUTES;
import static org.homerounds.sheets.cells.CellForm.MODE;
import static org.homerounds.sheets.cells.CellForm.NUMBER;
import static org.homerounds.sheets.cells.CellForm.TEXT;
import static org.homerounds.sheets.cells.CellForm.TIME;
import static org.homerounds.sheets.cells.CellForm.WHOLE;
import static org.homerounds.sheets.cells.CellForm.WINDOWS;

import java.util.List;
import java.util.stream.Stream;
import org.homerounds.sheets.cells.CellForm;

/** Every column. A new field of the day document needs one entry here to be imported, edited and exported. */
public final class Columns {
    public static final String ID = "id";
    /** Holds the cells of a CSV row that ran past its headings, until the planner has put the row right. */
    public static final String SURPLUS = "surplus";

    public static final String STILL_OUT = "break_only_if_still_out";

    public static final List<Column> VISITS = endingWith(
            Stream.concat(RuleColumns.VISITS.stream(), CareColumns.ALL.stream()).toList(),
            Column.of(
                    ID,
                    "id",
                    TEXT,
                    "Ziyaret no",
                    "visit id, visit no, visit number, visit code, kimlik, visit?, no?, nr?, number?, code?, ref?, n°?, numéro?, nummer?, sıra no?, sıra?, kod?"),
            Column.of(
                    "patient",
                    "patient",
                    TEXT,
                    "Hasta no",
                    "patient id, patient no, patient number, patient code, client id, client no, hasta kodu, hasta id, client number, kunden nr, kundennummer, patienten nr, patientennummer, klienten nr, cliëntnummer, n° patient, patient?, client?, hasta?"),
            Column.of(
                    "name",
                    "name",
                    TEXT,
                    "Ad soyad",
                    "patient name, client name, full name, adı soyadı, hasta adı, hasta adı soyadı, isim, ad?, adı?, patient?, client?, hasta?, service user?, customer?, kunde?, klient?, nom?, nom du patient?, bénéficiaire?, naam?"),
            Column.of(
                    "address",
                    "address",
                    TEXT,
                    "Adres",
                    "street address, home address, patient address, adresse, anschrift, full address?, açık adres?"),
            Column.of(
                    "area",
                    "area",
                    TEXT,
                    "Bölge",
                    "district?, region?, zone?, neighbourhood?, neighborhood?, mahalle?, semt?, ilçe?, gebiet?, bezirk?, suburb?, ortsteil?, stadtteil?"),
            Column.of("latitude", "location.lat", LATITUDE, "Enlem", "lat, breitengrad, breite"),
            Column.of("longitude", "location.lon", LONGITUDE, "Boylam", "lon, lng, long, längengrad, länge"),
            Column.of(
                            "minutes",
                            "minutes",
                            MINUTES,
                            "Süre (dk)",
                            "duration, mins, min, visit minutes, visit length, visit duration, service time, service minutes, service duration, süre, dakika, hizmet süresi, ziyaret süresi, dauer, minuten, durée, duur, length?")
                    .needed(),
            Column.of(
                    "earliest_start",
                    "windows[0].earliestStart",
                    TIME,
                    "En erken başlangıç",
                    "earliest, earliest time, earliest start time, earliest arrival, window start, window from, time window start, not before, en erken, frühester beginn, from?, start?, start time?, başlangıç?, von?, frühestens, au plus tôt, vroegst, beginn?, ab?, début?, van?, vanaf?"),
            Column.of(
                    "latest_start",
                    "windows[0].latestStart",
                    TIME,
                    "En geç başlangıç",
                    "latest, latest time, latest start time, latest arrival, window end, window to, time window end, not after, en geç, spätester beginn, to?, until?, end?, end time?, bitiş?, bis?, spätestens, au plus tard, uiterlijk, ende?, fin?, tot?"),
            Column.of(
                    "other_windows",
                    "windows",
                    WINDOWS,
                    "Diğer zaman aralıkları",
                    "window, windows, time window, time windows, zaman aralığı, zaman penceresi, saat aralığı, zeitfenster"),
            Column.of(
                    "skills",
                    "skills",
                    LIST,
                    "Yetkinlikler",
                    "skill, required skills, required skill, skills required, skills needed, qualification, qualifications, yetkinlik, beceri, beceriler, qualifikation, qualifikationen, compétence, compétences, vaardigheden, service type?, hizmet türü?"),
            Column.of(
                    "allowed_caregivers",
                    "allowedCaregivers",
                    LIST,
                    "İzin verilen personel",
                    "allowed caregiver, allowed carers, allowed staff, allowed"),
            Column.of("penalty", "penalty", NUMBER, "Ceza", "ceza puanı"),
            Column.of("load", "load", WHOLE, "Yük", "demand"));

    public static final List<Column> CAREGIVERS = endingWith(
            RuleColumns.CAREGIVERS,
            Column.of(
                    ID,
                    "id",
                    TEXT,
                    "Personel no",
                    "caregiver id, caregiver no, carer id, staff id, staff no, employee id, nurse id, sicil no, kimlik, no?, nr?, number?, code?, sıra no?, kod?, caregiver?, personel?"),
            Column.of(
                    "name",
                    "name",
                    TEXT,
                    "Ad soyad",
                    "caregiver name, carer name, staff name, full name, adı soyadı, personel adı, isim, ad?, adı?, caregiver?, carer?, nurse?, personel?, staff?, employee?, mitarbeiter?, pflegekraft?, nom?, naam?, medewerker?"),
            Column.of(
                    "skills",
                    "skills",
                    LIST,
                    "Yetkinlikler",
                    "skill, qualification, qualifications, yetkinlik, beceri, beceriler, qualifikation, qualifikationen, compétence, compétences, vaardigheden, service types?"),
            Column.of(
                            "shift_start",
                            "shift.start",
                            TIME,
                            "Vardiya başlangıcı",
                            "shift from, shift begin, work start, start of shift, mesai başlangıcı, schichtbeginn, dienstbeginn, beginn?, début?, van?, start?, start time?, from?, başlangıç?, von?")
                    .needed(),
            Column.of(
                            "shift_end",
                            "shift.end",
                            TIME,
                            "Vardiya bitişi",
                            "shift to, shift until, work end, end of shift, mesai bitişi, schichtende, dienstende, ende?, fin?, tot?, end?, end time?, finish?, to?, until?, bitiş?, bis?")
                    .needed(),
            Column.of(
                    "break_earliest_start",
                    "break.earliestStart",
                    TIME,
                    "Mola en erken",
                    "break earliest, break from, earliest break, lunch earliest, lunch earliest start, lunch from, pause von, break start?, lunch start?"),
            Column.of(
                    "break_latest_start",
                    "break.latestStart",
                    TIME,
                    "Mola en geç",
                    "break latest, break to, break until, latest break, lunch latest, lunch latest start, lunch to, lunch until, pause bis"),
            Column.of(
                    "break_minutes",
                    "break.minutes",
                    MINUTES,
                    "Mola süresi (dk)",
                    "break duration, break length, lunch minutes, lunch duration, lunch length, mola süresi, break?, lunch?, mola?, pause?"),
            Column.of("vehicle", "vehicle.mode", MODE, "Ulaşım", "travel mode, transport, mode?, araç?"),
            Column.of("capacity", "vehicle.capacity", WHOLE, "Kapasite", "vehicle capacity"),
            Column.of("max_visits", "maxVisits", WHOLE, "En çok ziyaret", "maximum visits, most visits, visit limit"));

    public static final List<Column> DAY = endingWith(
            RuleColumns.DAY,
            Column.of("date", "date", DATE, "Tarih", "datum"),
            Column.of("time_zone", "timeZone", TEXT, "Saat dilimi", "zeitzone"),
            Column.of("centre_id", "centre.id", TEXT, "Merkez kodu", "center id"),
            Column.of("centre_name", "centre.name", TEXT, "Merkez adı", "center name"),
            Column.of(
                    "centre_latitude", "centre.location.lat", LATITUDE, "Merkez enlemi", "center latitude, centre lat"),
            Column.of(
                    "centre_longitude",
                    "centre.location.lon",
                    LONGITUDE,
                    "Merkez boylamı",
                    "center longitude, centre lon"),
            Column.of("traffic_factor", "centre.trafficFactor", FACTOR, "Trafik katsayısı", "traffic"),
            Column.of("parking_minutes", "centre.parkingMinutes", MINUTES, "Park süresi (dk)", "parking"),
            Column.of("preset", "preset", CellForm.PRESET, "Plan tercihi", "planning preset"));

    private Columns() {}

    private static List<Column> endingWith(List<Column> last, Column... first) {
        return Stream.concat(Stream.of(first), last.stream()).toList();
    }
}
