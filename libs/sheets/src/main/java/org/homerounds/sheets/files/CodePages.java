package org.homerounds.sheets.files;

import static java.util.Objects.requireNonNullElse;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/** Judges code pages by how much of a file would look wrong in each. */
public final class CodePages {
    public static final Charset WESTERN = Charset.forName("windows-1252");
    static final Charset TURKISH = Charset.forName("windows-1254");

    private static final String SIGNS = "\\p{ASCII}’‘“”„–—°€§…«»´·•½²ºª\u00A0";
    private static final Pattern NOT_WESTERN = Pattern.compile("[^" + SIGNS + "À-ÖØ-öø-ÿŒœ]");
    private static final Pattern NOT_TURKISH = Pattern.compile("[^" + SIGNS + "çÇğĞıİöÖşŞüÜâÂîÎûÛäÄßé]");
    private static final Pattern NOT_CENTRAL =
            Pattern.compile("[^" + SIGNS + "áäâăąčćďđéęěíîłňńóöőôřšśşťţúüűůýžźżßÁÄČĆĐÉÍŁÓÖŘŠŚŞŢÚÜŽŹŻ]");
    private static final Pattern ANOTHER_SCRIPT = Pattern.compile("[À-ÿ]{5}");

    /** A sign inside a word or at its wrong end, a capital inside one, and a German street without its ß. */
    private static final Pattern ODD = Pattern.compile(String.join(
            "|",
            "(?<=\\p{L})[‘“”°€§…«»•½²](?=\\p{L})",
            "(?<=\\p{Ll})[–—](?=\\p{Ll})",
            "(?<=\\p{L})„|(?<!\\p{L})[”€§](?=\\p{Ll}{3})",
            "(?<=\\p{Ll})[\\p{Lu}&&[^A-Z]]",
            "(?<=\\p{L})[\\p{Lu}&&[^A-Z]](?=\\p{Ll})",
            "(?<![\\p{L}\\p{N}])[\\p{Ll}&&[^a-z]](?=\\p{Lu})",
            "(?<=[Ss]tra)[^\\p{ASCII}ß](?=e\\b)"));

    /** The likelier first. */
    private static final List<Page> PAGES = List.of(
            new Page(WESTERN, NOT_WESTERN),
            new Page(TURKISH, NOT_TURKISH),
            new Page(Charset.forName("IBM850"), NOT_WESTERN),
            new Page(Charset.forName("x-MacRoman"), NOT_WESTERN),
            new Page(Charset.forName("IBM857"), NOT_TURKISH),
            new Page(Charset.forName("x-MacTurkish"), NOT_TURKISH),
            new Page(Charset.forName("windows-1250"), NOT_CENTRAL),
            new Page(Charset.forName("IBM852"), NOT_CENTRAL));

    private static final int MOST_JUDGED = 200_000;
    private static final int MOST_NAMED = 3;

    private final byte[] bytes;
    private final byte[] sample;
    private final Map<Charset, Long> oddities = new LinkedHashMap<>();

    private record Page(Charset charset, Pattern foreign) {}

    CodePages(byte[] bytes) {
        this.bytes = bytes;
        int first = IntStream.range(0, bytes.length)
                .filter(i -> bytes[i] < 0)
                .findFirst()
                .orElse(0);
        sample = Arrays.copyOfRange(bytes, Math.max(0, first - 10), Math.min(bytes.length, first + MOST_JUDGED));
        for (Page page : PAGES) {
            String text = new String(sample, page.charset());
            oddities.put(
                    page.charset(),
                    Stream.of(page.foreign(), ODD, ANOTHER_SCRIPT)
                            .flatMap(odd -> odd.matcher(text).results())
                            .count());
        }
    }

    /** One of the two Windows pages, if no other fits better. They differ in six letters, Turkish in one and Icelandic in the other. */
    Optional<Charset> beyondDoubt() {
        String western = new String(bytes, WESTERN);
        String turkish = new String(bytes, TURKISH);
        boolean alike = western.equals(turkish);
        boolean known = !NOT_TURKISH.matcher(turkish).find()
                || (alike
                        && !NOT_WESTERN.matcher(western).find()
                        && !ANOTHER_SCRIPT.matcher(western).find());
        return Optional.of(alike ? WESTERN : TURKISH).filter(charset -> known && !isOutdone(charset));
    }

    /** False for a page that is not judged here. */
    boolean isOutdone(Charset charset) {
        return oddities.getOrDefault(charset, 0L) > Collections.min(oddities.values());
    }

    /** The names of the pages that fit best, and give different texts. */
    String likeliest() {
        long least = Collections.min(oddities.values());
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(sample);
        detector.dataEnd();
        String detected = requireNonNullElse(detector.getDetectedCharset(), WESTERN.name());
        if (least > 0 && !detected.equalsIgnoreCase(WESTERN.name())) {
            return detected.toLowerCase(Locale.ROOT);
        }
        Set<String> texts = new HashSet<>();
        return oddities.keySet().stream()
                .filter(charset -> !isOutdone(charset) && texts.add(new String(sample, charset)))
                .limit(MOST_NAMED)
                .map(Charset::name)
                .collect(Collectors.joining(", or else "));
    }
}
