package org.homerounds.intake.logins;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.homerounds.formats.json.CommonValues;
import org.homerounds.formats.json.JsonValue;
import org.homerounds.intake.account.Account;
import org.homerounds.intake.http.Bodies;
import org.homerounds.intake.registers.Register;
import org.homerounds.intake.registers.Registers;
import org.homerounds.model.validation.Faults;
import org.homerounds.model.validation.ValueRules;
import org.jspecify.annotations.Nullable;

/** Reads the posts that an admin asks for, which may name only the tenant's own centres and caregivers. Every call blocks. */
record PostForm(Registers registers, String tenant) {
    /** Keycloak's longest attribute. */
    private static final int LONGEST_IDS = 255;

    /** @param held the login's posts so far, which stay valid though the registers lack them */
    List<Account.Post> read(byte @Nullable [] body, List<Account.Post> held) {
        Faults faults = new Faults();
        JsonValue list = Bodies.parse(body, faults).object("posts").get("posts");
        Set<String> centres = new HashSet<>();
        List<Account.Post> posts = list.list(json -> {
            Account.Post post = post(json, new ValueRules(faults));
            if (!centres.add(post.centre())) {
                json.get("centre").refuse("has an earlier post");
            } else if (faults.isSound(json.field()) && !held.contains(post)) {
                checkRegistered(json, post);
            }
            return post;
        });
        if (posts.isEmpty()) {
            list.refuse("needs at least one; to take them all away, disable the login");
        } else if (posts.stream()
                        .mapToInt(post ->
                                post.caregiver() == null ? 0 : (post.centre() + "=" + post.caregiver() + ", ").length())
                        .sum()
                > LONGEST_IDS) {
            list.refuse("names more caregivers than one login can hold");
        }
        faults.throwIfAny();
        return posts;
    }

    private static Account.Post post(JsonValue json, ValueRules rules) {
        json.object("centre", "planner", "caregiver");
        Account.Post post = new Account.Post(
                json.get("centre").text(),
                json.get("planner").optional(JsonValue::bool).orElse(false),
                CommonValues.optionalText(json.get("caregiver")));
        rules.code(json.get("centre").field(), post.centre());
        if (post.caregiver() != null) {
            rules.code(json.get("caregiver").field(), post.caregiver());
        } else if (!post.planner()) {
            json.refuse("must be a planner's, a caregiver's or both");
        }
        return post;
    }

    private void checkRegistered(JsonValue json, Account.Post post) {
        if (registers.entry(Register.CENTRES.of(tenant), post.centre()).isEmpty()) {
            json.get("centre").refuse("is not in the register of centres");
        } else if (post.caregiver() != null
                && registers
                        .entry(Register.CAREGIVERS.of(tenant, post.centre()), post.caregiver())
                        .isEmpty()) {
            json.get("caregiver").refuse("is not in the register of caregivers");
        }
    }
}
