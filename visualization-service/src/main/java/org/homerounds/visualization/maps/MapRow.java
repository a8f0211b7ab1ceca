package org.homerounds.visualization.maps;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

/** The GeoJSON of a finished plan. */
@Entity
@Table(name = "plan_map")
public class MapRow {
    @Id
    UUID plan;

    String tenant;
    String centre;
    byte[] geojson;

    MapRow() {}
}
