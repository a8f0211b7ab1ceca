package org.homerounds.intake.figures;

import jakarta.ws.rs.Path;

/** The figures of every centre that the caller plans for. */
@Path("/api/v1/figures")
public class FiguresResource extends FigureRoutes {

    FiguresResource(Enquiries enquiries, Figures figures, Outcomes outcomes) {
        super(enquiries, figures, outcomes);
    }
}
