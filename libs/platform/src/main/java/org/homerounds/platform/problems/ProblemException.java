package org.homerounds.platform.problems;

/** Ends a request with a problem response. */
public final class ProblemException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Problem problem;

    public ProblemException(int status, String detail) {
        super("HTTP " + status, null, false, false);
        this.problem = Problem.of(status, detail);
    }

    public static ProblemException notFound(String what) {
        return new ProblemException(404, "There is no such " + what + ".");
    }

    public static ProblemException forbidden(String detail) {
        return new ProblemException(403, detail);
    }

    public Problem problem() {
        return problem;
    }
}
