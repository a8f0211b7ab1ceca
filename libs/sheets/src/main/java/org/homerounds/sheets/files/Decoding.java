package org.homerounds.sheets.files;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.sheets.Remark;
import org.homerounds.sheets.SheetFile;
import org.homerounds.sheets.cells.Cause;
import org.jspecify.annotations.Nullable;

/** Turns a text file's bytes into text: by its mark, else by the caller's word, else by what the bytes allow. */
final class Decoding {
    private static final List<Charset> MARKED = List.of(
            StandardCharsets.UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);
    private static final String MARK = "\uFEFF";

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
                .orElseGet(() -> decodeOrRefuse(file, codePage(file, given, remarks)));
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

    private static Charset codePage(SheetFile file, @Nullable Charset given, List<Remark> remarks) {
        CodePages pages = new CodePages(file.content());
        if (given != null) {
            if (pages.isOutdone(given)) {
                remarks.add(Cause.ENCODING.at(
                        file.name(),
                        "was read as " + given.name() + ", but looks more like " + pages.likeliest()
                                + "; check the accented letters"));
            }
            return given;
        }
        Charset charset = pages.beyondDoubt().orElseThrow(() -> doubt(file, pages));
        remarks.add(Cause.ENCODING.at(file.name(), "was read as " + charset.name() + "; check the accented letters"));
        return charset;
    }

    private static InvalidInputException doubt(SheetFile file, CodePages pages) {
        String western = new String(file.content(), CodePages.WESTERN);
        if (western.indexOf(0) >= 0) {
            return notText(file, western);
        }
        String mixed = new String(file.content(), StandardCharsets.UTF_8);
        if (mixed.chars().filter(c -> c >= 0xC0 && c < 0x180).count()
                        >= mixed.chars().filter(c -> c == 0xFFFD).count()
                && mixed.indexOf(0xFFFD) >= 0) {
            long stray = mixed.substring(0, mixed.indexOf(0xFFFD) + 1).lines().count();
            return new InvalidInputException(
                    file.name(), "is UTF-8, but line " + stray + " has a letter in another encoding; type it again");
        }
        long line = 1
                + western.chars()
                        .takeWhile(c -> c < 0x80)
                        .filter(c -> c == '\n')
                        .count();
        return new InvalidInputException(
                file.name(),
                "is not UTF-8 from line " + line + " on, and its code page is in doubt; save it as"
                        + " \"CSV UTF-8\", or name its encoding, which looks like " + pages.likeliest());
    }

    static InvalidInputException notText(SheetFile file, String text) {
        long line = text.substring(0, text.indexOf(0) + 1).lines().count();
        return new InvalidInputException(
                file.name(), "is neither a workbook nor a CSV file: line " + line + " holds a zero byte");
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
