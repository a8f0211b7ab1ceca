package org.homerounds.visualization.maps;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.hibernate.annotations.SQLRestriction;

/** The GeoJSON of a finished plan. */
@Entity
@Table(name = "plan_map")
@SQLRestriction("erased_at is null")
public class MapRow {
    @Id
    UUID plan;

    String tenant;
    String centre;
    byte[] geojson;

    MapRow() {}
}
