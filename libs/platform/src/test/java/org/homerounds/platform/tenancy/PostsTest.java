package org.homerounds.platform.tenancy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PostsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            caregiver         | west                   | c1                | []           | {west=c1}
            caregiver         | west                   | west:a,b=c        | []           | {west=west:a,b=c}
            caregiver         | west hill              | ''                | []           | {}
            planner caregiver | west                   | c1                | [west]       | {west=c1}
            planner           | west hill              | ''                | [hill, west] | {}
            planner           | west hill              | c1                | [hill, west] | {}
            caregiver         | west hill              | west=c1           | []           | {west=c1}
            caregiver         | west hill              | west = c1, hill=7 | []           | {hill=7, west=c1}
            caregiver         | hill                   | west=c1, hill=7   | []           | {hill=7}
            caregiver         | west hill=planner      | west=c1           | []           | {west=c1}
            planner caregiver | west hill              | west=c1           | []           | {west=c1}
            planner caregiver | west hill hill=planner | west=c1           | [hill]       | {west=c1}
            planner caregiver | west=planner hill      | west=c1, hill=7   | [west]       | {hill=7, west=c1}
            planner           | west hill=planner      | west=c1           | [hill]       | {}
            """)
    void aRoleAndAnIdHoldOnlyInTheirCentre(String roles, String groups, String caregiver, String planned, String ids) {
        Posts posts = Posts.of(Set.of(roles.split(" ")), Set.of(groups.split(" ")), caregiver);

        assertThat(posts.doubt()).isNull();
        assertThat(new TreeSet<>(posts.planned())).hasToString(planned);
        assertThat(new TreeMap<>(posts.caregiverIds())).hasToString(ids);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c1               | names none of them
            wets=c1          | names none of them
            west=c1, c7      | at "c7"
            west=c1, west=c7 | at "west=c7"
            west=            | at "west="
            """)
    void whatCanBeReadInTwoWaysGivesNoPostAndSaysWhatToSet(String caregiver, String fault) {
        Posts posts = Posts.of(Set.of("planner", "caregiver"), Set.of("west", "hill=planner"), caregiver);

        assertThat(posts.doubt()).contains(fault, "CENTRE=ID");
        assertThat(posts.planned()).isEmpty();
        assertThat(posts.caregiverIds()).isEmpty();
    }
}
