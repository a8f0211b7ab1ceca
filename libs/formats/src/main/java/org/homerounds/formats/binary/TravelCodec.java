package org.homerounds.formats.binary;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.travel.TravelMatrix;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.model.validation.Limits;

/**
 * A day's travel in binary, for storing and for passing between services. After a header of {@link DataOutputStream}
 * values, each row of a matrix is its length in bytes and then its cells plus one as LEB128 numbers, which takes most
 * cells down to two bytes.
 */
public final class TravelCodec {
    /** "HRT" and the format's version, 1. */
    private static final int MAGIC = 0x48525401;

    private static final int MOST_BYTES_A_CELL = 5;

    private TravelCodec() {}

    public static void write(Travel travel, OutputStream target) throws IOException {
        DataOutputStream out = new DataOutputStream(target);
        out.writeInt(MAGIC);
        out.writeUTF(travel.source());
        out.writeInt(travel.setAside().size());
        for (Map.Entry<Integer, Reason> entry : new TreeMap<>(travel.setAside()).entrySet()) {
            out.writeInt(entry.getKey());
            out.writeUTF(entry.getValue().name());
        }
        out.writeInt(travel.matrices().size());
        for (Map.Entry<TravelMode, TravelMatrix> entry : new TreeMap<>(travel.matrices()).entrySet()) {
            TravelMatrix matrix = entry.getValue();
            int[] metres = matrix.metres();
            out.writeUTF(entry.getKey().name());
            out.writeInt(matrix.size());
            out.writeBoolean(metres != null);
            writeCells(matrix.seconds(), matrix.size(), out);
            if (metres != null) {
                writeCells(metres, matrix.size(), out);
            }
        }
        out.flush();
    }

    public static Travel read(InputStream source) throws IOException {
        DataInputStream in = new DataInputStream(source);
        if (in.readInt() != MAGIC) {
            throw new IOException("Not travel data of a known version");
        }
        String name = in.readUTF();
        Map<Integer, Reason> setAside = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            setAside.put(in.readInt(), Reason.valueOf(in.readUTF()));
        }
        Map<TravelMode, TravelMatrix> matrices = new EnumMap<>(TravelMode.class);
        for (int left = in.readInt(); left > 0; left--) {
            TravelMode mode = TravelMode.valueOf(in.readUTF());
            int size = in.readInt();
            if (size < 1 || size > Limits.PLACES) {
                throw new IOException("Travel data claims " + size + " places");
            }
            boolean hasMetres = in.readBoolean();
            int[] seconds = readCells(size, in);
            matrices.put(
                    mode,
                    hasMetres ? new TravelMatrix(size, seconds, readCells(size, in)) : new TravelMatrix(size, seconds));
        }
        return new Travel(name, matrices, setAside);
    }

    private static void writeCells(int[] cells, int size, DataOutputStream out) throws IOException {
        byte[] row = new byte[size * MOST_BYTES_A_CELL];
        for (int from = 0; from < size; from++) {
            int length = 0;
            for (int to = 0; to < size; to++) {
                int rest = cells[from * size + to] + 1;
                for (; (rest & ~0x7f) != 0; rest >>>= 7) {
                    row[length++] = (byte) (rest | 0x80);
                }
                row[length++] = (byte) rest;
            }
            out.writeInt(length);
            out.write(row, 0, length);
        }
    }

    private static int[] readCells(int size, DataInputStream in) throws IOException {
        int[] cells = new int[size * size];
        byte[] row = new byte[size * MOST_BYTES_A_CELL];
        int filled = 0;
        for (int from = 0; from < size; from++) {
            int length = in.readInt();
            if (length < size || length > row.length) {
                throw new IOException("Row " + from + " of the travel data is damaged");
            }
            in.readFully(row, 0, length);
            int value = 0;
            int shift = 0;
            int end = filled + size;
            for (int i = 0; i < length && filled < end; i++) {
                value |= (row[i] & 0x7f) << shift;
                shift += 7;
                if (row[i] >= 0) {
                    cells[filled++] = value - 1;
                    value = 0;
                    shift = 0;
                }
            }
            if (filled != end) {
                throw new EOFException("Row " + from + " of the travel data is cut short");
            }
        }
        return cells;
    }
}
