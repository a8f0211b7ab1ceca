package org.homerounds.sheets.columns;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.homerounds.model.day.Weight;
import org.homerounds.sheets.cells.CellForm;

/** The columns of the rules beyond the base ones. They come late in their tables, since most days leave them empty. */
final class RuleColumns {
    static final List<Column> VISITS = List.of(
            Column.of("priority", "priority", CellForm.PRIORITY, "Öncelik", "priorität"),
            Column.of(
                    "preferred_latest_start",
                    "preferredLatestStart",
                    CellForm.TIME,
                    "Tercihen en geç",
                    "preferred latest, preferably by"),
            Column.of("together_with", "togetherWith", CellForm.TEXT, "Birlikte yapılacak ziyaret", "same time as"),
            Column.of("after_visit", "after.visit", CellForm.TEXT, "Önceki ziyaret", "follows visit"),
            Column.of(
                    "min_gap_minutes", "after.minGapMinutes", CellForm.MINUTES, "En az ara (dk)", "min gap, least gap"),
            Column.of(
                    "max_gap_minutes",
                    "after.maxGapMinutes",
                    CellForm.MINUTES,
                    "En çok ara (dk)",
                    "max gap, greatest gap"),
            Column.of(
                    "preferred_caregivers",
                    "preferredCaregivers",
                    CellForm.LIST,
                    "Tercih edilen personel",
                    "preferred caregiver, preferred carers"),
            Column.of(
                    "refused_caregivers",
                    "refusedCaregivers",
                    CellForm.LIST,
                    "İstenmeyen personel",
                    "refused caregiver, refused carers"),
            Column.of(
                    "familiar_caregivers",
                    "familiarCaregivers",
                    CellForm.LIST,
                    "Tanıdık personel",
                    "familiar caregiver, familiar carers"),
            Column.of(
                    "preferred_languages",
                    "preferredLanguages",
                    CellForm.LIST,
                    "Tercih edilen diller",
                    "preferred language"),
            Column.of("preferred_gender", "preferredGender", CellForm.GENDER, "Tercih edilen cinsiyet", "gender wish"),
            Column.of("latest_end", "windows[0].latestEnd", CellForm.TIME, "En geç tamamlanma", "over by, finish by"),
            Column.of(
                    "window_preferred_latest_start",
                    "windows[0].preferredLatestStart",
                    CellForm.TIME,
                    "İlk aralıkta tercihen en geç",
                    "first window best by"),
            Column.of("gap_from", "after.gapFrom", CellForm.GAP_FROM, "Aranın sayıldığı an", "gap counted from"),
            Column.of(
                    "same_caregiver_as",
                    "sameCaregiverAs",
                    CellForm.TEXT,
                    "Aynı personelle yapılacak ziyaret",
                    "same carer as"),
            Column.of(
                    "other_caregiver_than",
                    "otherCaregiverThan",
                    CellForm.TEXT,
                    "Başka personelle yapılacak ziyaret",
                    "other carer than"),
            Column.of("both_or_neither", "bothOrNeither", CellForm.TEXT, "Ya ikisi ya hiçbiri", "only with visit"),
            Column.of("usual_caregivers", "usual.caregivers", CellForm.LIST, "Alışılmış personel", "usual carer ids"),
            Column.of("usual_start", "usual.start", CellForm.TIME, "Alışılmış başlangıç", "usual start time"));

    static final List<Column> CAREGIVERS = List.of(
            Column.of(
                    "max_overtime_minutes",
                    "maxOvertimeMinutes",
                    CellForm.MINUTES,
                    "En çok fazla mesai (dk)",
                    "max overtime, overtime minutes"),
            Column.of("other_breaks", "otherBreaks", CellForm.BREAKS, "Diğer molalar", "more breaks"),
            Column.of(
                    "owed_break_after_hours",
                    "owedBreak.afterHours",
                    CellForm.FACTOR,
                    "Zorunlu molaya kadar saat",
                    "break after hours"),
            Column.of(
                    "owed_break_minutes",
                    "owedBreak.minutes",
                    CellForm.MINUTES,
                    "Zorunlu mola süresi (dk)",
                    "owed break length"),
            Column.of("start_latitude", "startLocation.lat", CellForm.LATITUDE, "Çıkış enlemi", "start lat"),
            Column.of("start_longitude", "startLocation.lon", CellForm.LONGITUDE, "Çıkış boylamı", "start lon"),
            Column.of("end_latitude", "endLocation.lat", CellForm.LATITUDE, "Dönüş enlemi", "end lat"),
            Column.of("end_longitude", "endLocation.lon", CellForm.LONGITUDE, "Dönüş boylamı", "end lon"),
            Column.of("gender", "gender", CellForm.GENDER, "Cinsiyet", "geschlecht"),
            Column.of("languages", "languages", CellForm.LIST, "Diller", "language, spoken languages, sprachen"),
            Column.of(
                    Columns.STILL_OUT,
                    "break.onlyIfStillOut",
                    CellForm.FLAG,
                    "Mola yalnız iş sürüyorsa",
                    "only if still out"),
            Column.of(
                    "max_work_minutes", "maxWorkMinutes", CellForm.MINUTES, "En çok çalışma (dk)", "most work minutes"),
            Column.of(
                    "max_waiting_minutes",
                    "maxWaitingMinutes",
                    CellForm.MINUTES,
                    "En çok bekleme (dk)",
                    "most waiting minutes"),
            Column.of("time_off", "shift.timeOff", CellForm.TIME_OFF, "Boş saatler", "unpaid time off, off between"));

    static final List<Column> DAY = Stream.of(Weight.values())
            .map(weight -> Column.of(
                    "weight_" + weight.name().toLowerCase(Locale.ROOT),
                    "weights." + weight,
                    CellForm.FACTOR,
                    "Ağırlık: " + weight,
                    "weight of " + weight))
            .toList();

    private RuleColumns() {}
}
