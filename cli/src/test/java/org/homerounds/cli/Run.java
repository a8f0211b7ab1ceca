package org.homerounds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;

/** A command line as a user would type it, with its file names taken from one folder. */
record Run(int status, String said) {
    static Run in(Path folder, String line) {
        StringWriter said = new StringWriter();
        String[] arguments = Arrays.stream(line.split(" "))
                .map(word ->
                        word.startsWith("./") ? folder.resolve(word).normalize().toString() : word)
                .toArray(String[]::new);
        int status = Homerounds.commandLine()
                .setOut(new PrintWriter(said, true))
                .setErr(new PrintWriter(said, true))
                .execute(arguments);
        return new Run(status, said.toString());
    }

    /** What a command that must succeed said. */
    static String ok(Path folder, String line) {
        Run run = in(folder, line);
        assertThat(run.status()).as(run.said()).isZero();
        return run.said();
    }

    /** What a command that must refuse said, which is never a stack trace. */
    static String refused(Path folder, String line) {
        Run run = in(folder, line);
        assertThat(run.status()).as(run.said()).isNotZero();
        assertThat(run.said()).doesNotContain("\tat ");
        return run.said();
    }
}
