package org.homerounds.sheets.cells;

import java.util.List;
import java.util.Map;
import org.homerounds.model.day.Gender;
import org.homerounds.model.day.Preset;
import org.homerounds.model.day.Priority;
import org.homerounds.model.travel.TravelMode;

/** The words that a cell may hold for one of a few values. */
public final class Choices {
    public static final Choices MODES = new Choices(
            "car, bicycle or foot",
            Map.of(
                    TravelMode.CAR, List.of("car", "drive", "driving", "auto", "pkw", "otomobil", "araba"),
                    TravelMode.BICYCLE, List.of("bicycle", "bike", "ebike", "cycling", "fahrrad", "bisiklet"),
                    TravelMode.FOOT, List.of("foot", "onfoot", "walk", "walking", "zufuss", "yaya", "yuruyerek")));

    static final Choices PRIORITIES = new Choices(
            "critical, normal or can wait",
            Map.of(
                    Priority.CRITICAL, List.of("critical", "kritisch", "kritik"),
                    Priority.NORMAL, List.of("normal"),
                    Priority.CAN_WAIT, List.of("canwait", "kannwarten", "bekleyebilir")));

    static final Choices GENDERS = new Choices(
            "female, male or other",
            Map.of(
                    Gender.FEMALE, List.of("female", "f", "w", "woman", "weiblich", "kadin", "k"),
                    Gender.MALE, List.of("male", "m", "man", "mannlich", "erkek", "e"),
                    Gender.OTHER, List.of("other", "divers", "diger")));

    static final Choices PRESETS = new Choices(
            "least travel, familiar faces, even load, cautious or everyday",
            Map.of(
                    Preset.LEAST_TRAVEL, List.of("leasttravel", "enazyol"),
                    Preset.FAMILIAR_FACES, List.of("familiarfaces", "tanidikyuzler"),
                    Preset.EVEN_LOAD, List.of("evenload", "dengeliyuk"),
                    Preset.CAUTIOUS, List.of("cautious", "temkinli"),
                    Preset.EVERYDAY, List.of("everyday", "gundelik")));

    static final Choices GAP_ORIGINS = new Choices(
            "end or start",
            Map.of("end", List.of("end", "ende", "bitis"), "start", List.of("start", "beginn", "baslangic")));

    private final String expected;
    private final Map<?, List<String>> foldedWords;

    private Choices(String expected, Map<?, List<String>> foldedWords) {
        this.expected = expected;
        this.foldedWords = foldedWords;
    }

    /** The value as the day document spells it. */
    public String read(String cell) {
        String word = Texts.fold(cell);
        return foldedWords.entrySet().stream()
                .filter(choice -> choice.getValue().contains(word))
                .map(choice -> choice.getKey().toString())
                .findFirst()
                .orElseThrow(() -> UnreadableCell.isNot(cell, expected));
    }
}
