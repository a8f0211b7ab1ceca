package org.homerounds.intake.figures;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.UriInfo;
import java.time.Duration;
import java.util.Set;
import java.util.function.BiFunction;
import org.homerounds.intake.registers.Registers;
import org.homerounds.platform.tenancy.Caller;
import org.homerounds.platform.tenancy.CurrentCaller;
import org.jspecify.annotations.Nullable;

/** Lets a request for figures in, and brings its days up to date first. It blocks. */
@Singleton
class Enquiries {

    private static final Duration CATCHING_UP = Duration.ofSeconds(1);

    /**
     * @param uncountedDays how many days have changes that the answer does not hold yet
     */
    record Answer<T>(int uncountedDays, @JsonUnwrapped T content) {}

    private final CurrentCaller current;
    private final UriInfo address;
    private final Registers registers;
    private final Backlog backlog;

    Enquiries(CurrentCaller current, UriInfo address, Registers registers, Backlog backlog) {
        this.current = current;
        this.address = address;
        this.registers = registers;
        this.backlog = backlog;
    }

    <T> Answer<T> promptly(BiFunction<Span, Question, T> answer) {
        return admitted((span, question) ->
                new Answer<>(backlog.catchUp(span.tenant(), span.where(), CATCHING_UP), answer.apply(span, question)));
    }

    /** A file cannot say that it is short of some days, so it waits for them. */
    <T> T wholly(BiFunction<Span, Question, T> answer) {
        return admitted((span, question) -> {
            backlog.clear(span.tenant(), span.where());
            return answer.apply(span, question);
        });
    }

    private <T> T admitted(BiFunction<Span, Question, T> answer) {
        Caller caller = current.get();
        Question question = new Question(address.getQueryParameters());
        Span span = question.span(caller.tenant(), centres(caller));
        return answer.apply(span, question);
    }

    private @Nullable Set<String> centres(Caller caller) {
        String centre = address.getPathParameters().getFirst("centre");
        if (centre == null) {
            return caller.plansForEveryCentre() ? null : caller.posts().planned();
        }
        caller.requirePlansFor(centre);
        return Set.of(registers.centre(caller.tenant(), centre).id());
    }
}
