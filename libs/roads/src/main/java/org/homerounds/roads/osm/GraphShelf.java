package org.homerounds.roads.osm;

import com.graphhopper.GraphHopper;
import com.graphhopper.util.Helper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.homerounds.roads.TravelException;

/**
 * Keeps imported graphs between starts, each under a digest of its road file. An import is built beside its place and
 * renamed into it, under a lock, so nobody loads half of one.
 */
final class GraphShelf {
    /** A file lock shuts out other processes only. */
    private static final Object THIS_PROCESS = new Object();

    record Graph(GraphHopper hopper, MapFeatures features) {}

    private GraphShelf() {}

    static Graph open(Path osmFile, Path shelf) {
        String name = "roads-v" + Profiles.VERSION + "-" + digest(osmFile);
        Path place = shelf.resolve(name);
        return load(place).orElseGet(() -> {
            synchronized (THIS_PROCESS) {
                try (FileChannel lock = FileChannel.open(
                        Files.createDirectories(shelf).resolve(name + ".lock"),
                        StandardOpenOption.CREATE,
                        StandardOpenOption.WRITE)) {
                    lock.lock();
                    Optional<Graph> importedMeanwhile = load(place);
                    if (importedMeanwhile.isPresent()) {
                        return importedMeanwhile.get();
                    }
                    replace(place, shelf.resolve(name + ".partial"), osmFile);
                } catch (IOException e) {
                    throw unusable("The road graph cannot be kept in " + shelf + ": " + e);
                }
                return load(place).orElseThrow(() -> unusable("The road graph in " + place + " cannot be loaded."));
            }
        });
    }

    private static void replace(Path place, Path partial, Path osmFile) throws IOException {
        Helper.removeDir(partial.toFile());
        try {
            importInto(partial, osmFile);
            Helper.removeDir(place.toFile());
            Files.move(partial, place, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Helper.removeDir(partial.toFile());
        }
    }

    private static void importInto(Path directory, Path osmFile) throws IOException {
        MapFeatures features;
        GraphHopper hopper = Profiles.hopper(directory).setOSMFile(osmFile.toString());
        try {
            features = FeatureReader.read(osmFile);
            hopper.importOrLoad();
        } catch (RuntimeException | XMLStreamException | IOException e) {
            throw unusable("The road file " + osmFile + " cannot be imported. It must be a whole OpenStreetMap extract "
                    + "with roads in it, as .osm.pbf or .osm. (" + e.getMessage() + ")");
        } finally {
            hopper.close();
        }
        features.write(directory);
    }

    /** Empty if the graph is absent or damaged; either way the cure is to import it. */
    private static Optional<Graph> load(Path place) {
        GraphHopper hopper = Profiles.hopper(place).setAllowWrites(false);
        try {
            MapFeatures features = MapFeatures.read(place);
            return hopper.load() ? Optional.of(new Graph(hopper, features)) : Optional.empty();
        } catch (IOException | RuntimeException e) {
            hopper.close();
            return Optional.empty();
        }
    }

    private static String digest(Path osmFile) {
        if (!Files.isRegularFile(osmFile)) {
            throw unusable("There is no road file at " + osmFile + ".");
        }
        try (InputStream file = Files.newInputStream(osmFile)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            new DigestInputStream(file, digest).transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(digest.digest(), 0, 12);
        } catch (IOException | NoSuchAlgorithmException e) {
            throw unusable("The road file " + osmFile + " cannot be read: " + e);
        }
    }

    private static TravelException unusable(String message) {
        return new TravelException(TravelException.Kind.CONFIGURATION, message);
    }
}
