package org.homerounds.matrix.jobs;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.homerounds.formats.binary.TravelCodec;
import org.homerounds.model.travel.Travel;

/** Collects a stream as parts that are small enough to store one by one. */
final class Parts extends OutputStream {
    private static final int PART_BYTES = 1 << 20;

    private final List<byte[]> full = new ArrayList<>();
    private final ByteArrayOutputStream current = new ByteArrayOutputStream();

    static List<byte[]> of(Travel travel) {
        Parts parts = new Parts();
        try {
            TravelCodec.write(travel, parts);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        parts.full.add(parts.current.toByteArray());
        return parts.full;
    }

    @Override
    public void write(int value) {
        current.write(value);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        current.write(bytes, offset, length);
        if (current.size() >= PART_BYTES) {
            full.add(current.toByteArray());
            current.reset();
        }
    }
}
