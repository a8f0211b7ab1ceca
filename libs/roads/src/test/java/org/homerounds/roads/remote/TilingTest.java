package org.homerounds.roads.remote;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.homerounds.model.day.Location;
import org.homerounds.roads.standins.World;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TilingTest {
    @ParameterizedTest
    @CsvSource({"345, 345, 35", "10, 355, 2", "3441, 3441, 3509", "1, 5000, 2", "0, 5, 0"})
    void piecesCoverEachCellOnceInFewCalls(int rows, int columns, int mostCalls) {
        List<Tiling.Piece> pieces =
                new Tiling(3500, Integer.MAX_VALUE).cut(World.homes(rows, 1), World.homes(columns, 2));

        assertThat(pieces).hasSizeLessThanOrEqualTo(mostCalls).allMatch(piece -> cells(piece) <= 3500);
        assertThat(pieces.stream().mapToInt(TilingTest::cells).sum()).isEqualTo(rows * columns);
    }

    @Test
    void largeDayIsCutIntoSquaresAndNotIntoRows() {
        List<Location> places = World.homes(3441, 1);

        assertThat(new Tiling(3500, Integer.MAX_VALUE).cut(places, places))
                .allMatch(piece -> piece.from().size() + piece.to().size() < 130);
    }

    private static int cells(Tiling.Piece piece) {
        return piece.from().size() * piece.to().size();
    }
}
