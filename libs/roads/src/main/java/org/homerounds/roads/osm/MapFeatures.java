package org.homerounds.roads.osm;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.homerounds.model.day.Location;

/** What a road file holds beside roads. It is kept with the imported graph. */
record MapFeatures(
        List<List<Location>> rivers, List<House> houses, List<Settlement> settlements, List<Settlement> districts) {
    private static final String FILE = "features.json";
    private static final ObjectMapper JSON = new ObjectMapper();

    static MapFeatures read(Path directory) throws IOException {
        return JSON.readValue(directory.resolve(FILE).toFile(), MapFeatures.class);
    }

    void write(Path directory) throws IOException {
        JSON.writeValue(directory.resolve(FILE).toFile(), this);
    }
}
