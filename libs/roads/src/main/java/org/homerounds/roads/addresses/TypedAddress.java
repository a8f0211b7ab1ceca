package org.homerounds.roads.addresses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An address as someone typed it. It is not parsed by rule, since any order occurs: it is held against each listing. */
final class TypedAddress {
    private static final int MOST_WORDS = 30;

    /** Words that say nothing about which house is meant: "No.", countries, and the prefixes of postcodes. */
    private static final Set<String> IDLE = Stream.concat(
                    Stream.of("no", "nr", "d", "a", "f", "fl", "uk", "usa"),
                    Arrays.stream(Locale.getAvailableLocales())
                            .flatMap(locale -> Stream.of(
                                    locale.getCountry(),
                                    locale.getDisplayCountry(Locale.ENGLISH),
                                    locale.getLanguage().matches("de|fr|it|es|nl|tr")
                                            ? locale.getDisplayCountry(locale)
                                            : "")))
            .map(Words::key)
            .collect(Collectors.toUnmodifiableSet());

    /** Where in the house, which no map lists. */
    private static final Pattern FLAT = Pattern.compile(
            "(?i)\\b(flat|apartment|apt|floor|daire|kat|etage|stock|wohnung)( no| number)?[.:]? ?\\d{1,4}[a-z]?(?= *(,|$))");

    /** How well a listing agrees with what was typed, from worst to best. */
    enum Fit {
        OTHER_STREET,
        STREET_ELSEWHERE,
        HOUSE_ELSEWHERE,
        STREET,
        PART_OF_HOUSE,
        HOUSE
    }

    private final List<String> words;

    TypedAddress(String text) {
        List<String> all = Words.of(FLAT.matcher(text).replaceAll(" "));
        words = all.size() > MOST_WORDS ? List.of() : all;
    }

    /** Every run of words that could be a street's name. */
    Set<String> streetKeys() {
        Set<String> keys = new HashSet<>();
        for (int start = 0; start < words.size(); start++) {
            for (int end = start + 1; end <= words.size(); end++) {
                keys.add(String.join("", words.subList(start, end)));
            }
        }
        return keys;
    }

    /** "Elsewhere" means that some typed word is not accounted for: another town, or part of a longer street name. */
    Fit fit(Listing listing) {
        List<String> rest = new ArrayList<>(words);
        if (!strike(rest, Words.key(listing.street()))) {
            return Fit.OTHER_STREET;
        }
        String number = Words.key(listing.number());
        boolean whole = rest.remove(number);
        boolean part = !whole && Arrays.stream(number.split("-", -1)).anyMatch(rest::remove);
        if (!whole && !part) {
            rest.stream().filter(Words::isNumber).findFirst().ifPresent(rest::remove);
        }
        for (String name : listing.surroundings().split(",", -1)) {
            strike(rest, Words.key(name));
        }
        boolean accountedFor = IDLE.contains(String.join("", rest)) || IDLE.containsAll(rest);
        if (!accountedFor) {
            return whole || part ? Fit.HOUSE_ELSEWHERE : Fit.STREET_ELSEWHERE;
        }
        return whole ? Fit.HOUSE : part ? Fit.PART_OF_HOUSE : Fit.STREET;
    }

    /** How far the listing's number is from the nearest typed one, to offer the neighbours of an unmapped house. */
    long numbersFrom(Listing listing) {
        return words.stream()
                .filter(Words::isNumber)
                .mapToLong(word -> Math.abs(value(word) - value(listing.number())))
                .min()
                .orElse(0);
    }

    private static long value(String number) {
        String digits = number.replaceFirst("(?s)^(\\d{0,9}).*", "$1");
        return digits.isEmpty() ? Integer.MAX_VALUE : Long.parseLong(digits);
    }

    /** Removes the first run of words that spells the key. */
    private static boolean strike(List<String> words, String key) {
        for (int start = 0; start < words.size(); start++) {
            int spelt = 0;
            for (int end = start; end < words.size() && key.startsWith(words.get(end), spelt); end++) {
                spelt += words.get(end).length();
                if (spelt == key.length()) {
                    words.subList(start, end + 1).clear();
                    return true;
                }
            }
        }
        return false;
    }
}
