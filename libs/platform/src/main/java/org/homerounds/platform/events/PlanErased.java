package org.homerounds.platform.events;

/** Says that a plan was deleted, for its age or with a patient, so that every copy of its data goes too. */
public record PlanErased() implements Event {
    public static final String TOPIC = "erasures";

    @Override
    public String topic() {
        return TOPIC;
    }
}
