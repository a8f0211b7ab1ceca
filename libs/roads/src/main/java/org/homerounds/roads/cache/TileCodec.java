package org.homerounds.roads.cache;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.homerounds.model.day.Location;
import org.homerounds.model.plan.Reason;
import org.homerounds.roads.Tile;

/** A tile as bytes: about four to a cell, time and distance together. */
public final class TileCodec {
    private static final int VERSION = 2;

    private TileCodec() {}

    public static byte[] write(Tile tile) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new GZIPOutputStream(bytes))) {
            out.writeByte(VERSION);
            writeLocations(tile.from(), out);
            writeLocations(tile.to(), out);
            writeLocations(List.copyOf(tile.faults().keySet()), out);
            for (Reason reason : tile.faults().values()) {
                out.writeUTF(reason.name());
            }
            writeLocations(List.copyOf(tile.walks().keySet()), out);
            for (int metres : tile.walks().values()) {
                out.writeInt(metres);
            }
            writeCells(tile.seconds(), out);
            writeCells(tile.metres(), out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Empty if the bytes are damaged or of another version, so that the trips are simply measured again. */
    public static Optional<Tile> read(byte[] bytes) {
        // Unpacked whole, so that gzip's checksum is verified before any count is believed.
        try (GZIPInputStream packed = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(packed.readAllBytes()));
            if (in.readByte() != VERSION) {
                return Optional.empty();
            }
            List<Location> from = readLocations(in);
            List<Location> to = readLocations(in);
            Map<Location, Reason> faults = new HashMap<>();
            for (Location location : readLocations(in)) {
                faults.put(location, Reason.valueOf(in.readUTF()));
            }
            Map<Location, Integer> walks = new HashMap<>();
            for (Location location : readLocations(in)) {
                walks.put(location, in.readInt());
            }
            int cells = from.size() * to.size();
            return Optional.of(new Tile(from, to, readCells(cells, in), readCells(cells, in), faults, walks));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static void writeLocations(List<Location> locations, DataOutputStream out) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(Integer.BYTES + 2 * Double.BYTES * locations.size());
        buffer.putInt(locations.size());
        locations.forEach(location -> buffer.putDouble(location.lat()).putDouble(location.lon()));
        out.write(buffer.array());
    }

    private static List<Location> readLocations(DataInputStream in) throws IOException {
        List<Location> locations = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            locations.add(new Location(in.readDouble(), in.readDouble()));
        }
        return locations;
    }

    /** All the low bytes, then all the next ones, and so on: the high ones are nearly all zero and pack to nothing. */
    private static void writeCells(int[] cells, DataOutputStream out) throws IOException {
        byte[] plane = new byte[cells.length];
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            for (int cell = 0; cell < cells.length; cell++) {
                plane[cell] = (byte) (cells[cell] >> shift);
            }
            out.write(plane);
        }
    }

    private static int[] readCells(int count, DataInputStream in) throws IOException {
        int[] cells = new int[count];
        byte[] plane = new byte[count];
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            in.readFully(plane);
            for (int cell = 0; cell < count; cell++) {
                cells[cell] |= Byte.toUnsignedInt(plane[cell]) << shift;
            }
        }
        return cells;
    }
}
