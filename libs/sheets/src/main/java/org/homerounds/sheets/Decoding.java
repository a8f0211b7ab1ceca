package org.homerounds.sheets;

import static java.util.Objects.requireNonNullElse;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.homerounds.model.validation.InvalidInputException;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Turns a text file's bytes into text: by its mark, else by the caller's word, else by what the bytes allow. */
final class Decoding {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Charset TURKISH = Charset.forName("windows-1254");
    private static final List<Charset> MARKED = List.of(
            StandardCharsets.UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);
    private static final String MARK = "\uFEFF";
    private static final String SIGNS = "’‘“”„–—°€§…«»´·•½²ºª\u00A0";
    private static final Pattern TURKISH_ALONE = Pattern.compile("[\\p{ASCII}çÇğĞıİöÖşŞüÜâÂîÎûÛäÄßé" + SIGNS + "]*+");
    private static final Pattern WESTERN_ALONE = Pattern.compile("[\\p{ASCII}À-ÖØ-öø-ÿŒœ" + SIGNS + "]*+");
    private static final Pattern ANOTHER_SCRIPT = Pattern.compile("[À-ÿ]{5}");

    private Decoding() {}

    static String text(SheetFile file, @Nullable Charset given, List<Remark> remarks) {
        byte[] bytes = file.content();
        for (Charset charset : MARKED) {
            byte[] mark = MARK.getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return decodeOrRefuse(file, charset).substring(1);
            }
        }
        Optional<Charset> wide = utf16(bytes);
        if (wide.isPresent()) {
            return decodeOrRefuse(file, wide.get());
        }
        // Text in a code page is all but never valid UTF-8, and a caller's word may be meant for the other file.
        return decode(bytes, StandardCharsets.UTF_8)
                .orElseGet(() -> decodeOrRefuse(file, given == null ? codePage(file, remarks) : given));
    }

    /** Digits and separators leave a zero in every second byte. */
    private static Optional<Charset> utf16(byte[] bytes) {
        int length = Math.min(bytes.length, 4096);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= length / 8) {
            return Optional.empty();
        }
        return Optional.of(zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
    }

    /** The two code pages differ in six letters, which are Turkish in one and Icelandic in the other. */
    private static Charset codePage(SheetFile file, List<Remark> remarks) {
        String western = new String(file.content(), WESTERN);
        String turkish = new String(file.content(), TURKISH);
        boolean alike = western.equals(turkish);
        boolean known = TURKISH_ALONE.matcher(turkish).matches()
                || (alike
                        && WESTERN_ALONE.matcher(western).matches()
                        && !ANOTHER_SCRIPT.matcher(western).find());
        if (!known) {
            throw doubt(file, western);
        }
        Charset charset = alike ? WESTERN : TURKISH;
        remarks.add(Cause.ENCODING.at(file.name(), "was read as " + charset.name() + "; check the accented letters"));
        return charset;
    }

    private static InvalidInputException doubt(SheetFile file, String western) {
        if (western.indexOf(0) >= 0) {
            return notText(file, western);
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(file.content());
        detector.dataEnd();
        String guess = requireNonNullElse(detector.getDetectedCharset(), WESTERN.name())
                .toLowerCase(Locale.ROOT);
        long line = 1
                + western.chars()
                        .takeWhile(c -> c < 0x80)
                        .filter(c -> c == '\n')
                        .count();
        return new InvalidInputException(
                file.name(),
                "is not UTF-8 from line " + line + " on, and its code page is in doubt; save it as"
                        + " \"CSV UTF-8\", or name its encoding, such as " + guess + " or " + TURKISH.name());
    }

    static InvalidInputException notText(SheetFile file, String text) {
        long line = text.substring(0, text.indexOf(0) + 1).lines().count();
        return new InvalidInputException(
                file.name(), "is neither an .xlsx workbook nor a CSV file: line " + line + " holds a zero byte");
    }

    private static String decodeOrRefuse(SheetFile file, Charset charset) {
        return decode(file.content(), charset)
                .orElseThrow(() -> new InvalidInputException(
                        file.name(), "is not valid in the encoding " + charset.name() + "; save it as \"CSV UTF-8\""));
    }

    private static Optional<String> decode(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }
}
