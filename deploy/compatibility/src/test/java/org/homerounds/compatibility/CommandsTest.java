package org.homerounds.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

class CommandsTest {
    @ForEachRelease
    void everyCommandTakesWhatItTookAndDemandsNoMore(Version release) throws Exception {
        try (Commands before = new Commands(release);
                Commands after = new Commands(Version.TODAY)) {
            Map<String, CommandLine> released = before.byName();
            Map<String, CommandLine> today = after.byName();
            assertThat(released).containsKeys("plan", "up");
            assertThat(today.keySet()).containsAll(released.keySet());
            released.forEach((name, command) -> {
                assertThat(forms(today.get(name))).as("what %s takes", name).containsAll(forms(command));
                assertThat(demands(command)).as("what %s demanded", name).containsAll(demands(today.get(name)));
            });
        }
    }

    @ForEachRelease
    void theLauncherFindsEveryCommand(Version release) throws Exception {
        try (Commands released = new Commands(release)) {
            for (String name : released.byName().keySet()) {
                assertThat(Version.TODAY.run("./homerounds", name, "--help")).contains("Usage: homerounds " + name);
            }
        }
    }

    private static List<String> demands(CommandLine command) {
        return arguments(command)
                .filter(ArgSpec::required)
                .map(argument -> names(argument).get(0))
                .toList();
    }

    /** Such as "--seed with 1 values", "--absent repeated" and "--language tr". */
    private static List<String> forms(CommandLine command) {
        List<String> forms = new ArrayList<>();
        arguments(command)
                .forEach(argument -> names(argument).forEach(name -> {
                    for (int values = 0; values <= 2; values++) {
                        if (argument.arity().contains(values)) {
                            forms.add(name + " with " + values + " values");
                        }
                    }
                    if (argument.isMultiValue()) {
                        forms.add(name + " repeated");
                    }
                    if (!argument.splitRegex().isEmpty()) {
                        forms.add(name + " split at " + argument.splitRegex());
                    }
                    if (argument.completionCandidates() != null) {
                        argument.completionCandidates()
                                .forEach(word -> forms.add(name + " " + word.toLowerCase(Locale.ROOT)));
                    }
                }));
        return forms;
    }

    private static Stream<ArgSpec> arguments(CommandLine command) {
        return command.getCommandSpec().args().stream();
    }

    private static List<String> names(ArgSpec argument) {
        return argument instanceof OptionSpec option
                ? List.of(option.names())
                : List.of("argument " + ((PositionalParamSpec) argument).index().min());
    }
}
