package org.homerounds.platform.problems;

/** Ends a request with a problem response. */
public final class ProblemException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Problem problem;
    private final int retryAfterSeconds;

    public ProblemException(int status, String detail) {
        this(Problem.of(status, detail), 0);
    }

    public ProblemException(Problem problem) {
        this(problem, 0);
    }

    private ProblemException(Problem problem, int retryAfterSeconds) {
        super("HTTP " + problem.status(), null, false, false);
        this.problem = problem;
        this.retryAfterSeconds = retryAfterSeconds;
    }

    public static ProblemException tooMany(String detail, int retryAfterSeconds) {
        return new ProblemException(Problem.of(429, detail), retryAfterSeconds);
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

    int retryAfterSeconds() {
        return retryAfterSeconds;
    }
}
