package org.homerounds.matrix.cache;

import java.util.List;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Location;
import org.homerounds.roads.addresses.Geocoder;
import org.homerounds.roads.addresses.Placement;
import org.jspecify.annotations.Nullable;

/** Asks a remote geocoder about each address once, and not on every day that the patient is visited. */
final class StoredPlacements implements Geocoder {
    private static final String QUESTION = "sha256(convert_to(?4, 'UTF8'))";

    private final CacheShare share;
    private final Geocoder remote;

    StoredPlacements(CacheShare share, Geocoder remote) {
        this.share = share;
        this.remote = remote;
    }

    @Override
    public Placement locate(String address, @Nullable Location centre) {
        // The centre has a say in what is certain, so it is part of the question.
        String question = (centre == null ? "" : centre.lat() + "," + centre.lon()) + " " + address;
        List<byte[]> known = share.select(
                "select answer from placement where " + CacheShare.OWN_AND_FRESH + " and question = " + QUESTION,
                byte[].class,
                question);
        if (!known.isEmpty()) {
            return Json.read(known.get(0), Placement.class);
        }
        Placement placement = remote.locate(address, centre);
        share.insert(
                "insert into placement (tenant, provider, expires_at, question, answer, address) values (?1, ?2, "
                        + CacheShare.EXPIRY + ", " + QUESTION + ", ?5, sha256(convert_to(?6, 'UTF8')))"
                        + " on conflict (tenant, provider, question)"
                        + " do update set created_at = now(), expires_at = excluded.expires_at, answer = excluded.answer",
                question,
                Json.write(placement),
                address);
        return placement;
    }
}
