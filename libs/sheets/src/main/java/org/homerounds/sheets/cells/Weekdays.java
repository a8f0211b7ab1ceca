package org.homerounds.sheets.cells;

import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Days of the week as people write them: "Mon, Wed", "Mo-Fr", "daily". */
public final class Weekdays {
    /** As the registers spell them, Monday first. */
    public static final List<String> KEYS = List.of("mon", "tue", "wed", "thu", "fri", "sat", "sun");

    private static final List<String> NAMES = List.of(
            "monday mon mo montag pazartesi pzt pts lundi lun maandag ma",
            "tuesday tue tues tu dienstag di sali sal mardi mar dinsdag",
            "wednesday wed weds we mittwoch mi carsamba car crs mercredi mer woensdag wo",
            "thursday thu thur thurs th donnerstag do persembe per prs jeudi jeu donderdag",
            "friday fri fr freitag cuma cum vendredi ven vrijdag vr",
            "saturday sat sa samstag sonnabend cumartesi cmt cts samedi sam zaterdag za",
            "sunday sun su sonntag so pazar paz pzr dimanche dim zondag zo");
    private static final Map<String, String> SPANS = Map.of(
            "mon-sun",
                    "daily everyday alldays 7days taglich tgl jedentag hergun gunluk quotidien touslesjours dagelijks",
            "mon-fri", "weekdays wochentags haftaici ensemaine doordeweeks",
            "sat-sun", "weekend weekends wochenende haftasonu");
    private static final Set<String> FILLERS = Set.of("every", "and", "und", "ve", "her", "et", "en", "jeden");
    private static final Pattern BETWEEN_STRETCHES = Pattern.compile("[,;/+&|\\n]");
    private static final Pattern RANGE = Pattern.compile("(?i)[-–]|\\b(to|bis|tot|au)\\b");
    private static final int LONGEST = 100;

    private Weekdays() {}

    /** Empty unless the cell names days, and says nothing else. */
    public static Optional<Set<DayOfWeek>> read(String cell) {
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        boolean understood = cell.length() <= LONGEST
                && BETWEEN_STRETCHES
                        .splitAsStream(cell.replace("t/m", "-"))
                        .allMatch(stretch -> add(spelt(stretch), days));
        return Optional.of(days).filter(found -> understood && !found.isEmpty());
    }

    /** @param word folded */
    public static Optional<DayOfWeek> named(String word) {
        String singular = word.length() > 5 && word.endsWith("s") ? word.substring(0, word.length() - 1) : word;
        return Stream.of(DayOfWeek.values())
                .filter(day -> holds(NAMES.get(day.getValue() - 1), singular))
                .findFirst();
    }

    public static String keyOf(DayOfWeek day) {
        return KEYS.get(day.getValue() - 1);
    }

    private static String spelt(String stretch) {
        String folded = Texts.fold(stretch);
        return SPANS.entrySet().stream()
                .filter(span -> holds(span.getValue(), folded))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(stretch);
    }

    /** "Mon-Wed-Fri" is a list, and "Mon-Wed Fri-Sat" two ranges. */
    private static boolean add(String stretch, Set<DayOfWeek> days) {
        List<List<String>> parts = RANGE.splitAsStream(stretch)
                .map(part -> Texts.words(part).stream()
                        .filter(word -> !FILLERS.contains(word))
                        .toList())
                .toList();
        boolean listed = parts.size() > 2 && parts.stream().allMatch(words -> words.size() == 1);
        DayOfWeek last = null;
        for (List<String> words : parts) {
            DayOfWeek from = listed ? null : last;
            for (String word : words) {
                last = named(word).orElse(null);
                if (last == null) {
                    return false;
                }
                for (; from != null && from != last; from = from.plus(1)) {
                    days.add(from);
                }
                from = null;
                days.add(last);
            }
        }
        return true;
    }

    private static boolean holds(String words, String word) {
        return (" " + words + " ").contains(" " + word + " ");
    }
}
