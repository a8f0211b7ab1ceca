package org.homerounds.compatibility;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;

/** The Java API: the engine, the records of a day and a plan, and the calls of programs/PlanADay.java. */
class LibrariesTest {
    private static final List<String> PROMISED = List.of(
            "org.homerounds.engine",
            "org.homerounds.model.day.Day",
            "org.homerounds.model.day.Centre",
            "org.homerounds.model.day.Caregiver",
            "org.homerounds.model.day.Visit",
            "org.homerounds.model.day.Location",
            "org.homerounds.model.day.Shift",
            "org.homerounds.model.day.Break",
            "org.homerounds.model.day.Window",
            "org.homerounds.model.plan.Plan",
            "org.homerounds.model.plan.Route",
            "org.homerounds.model.plan.Stop",
            "org.homerounds.model.plan.Totals",
            "org.homerounds.model.plan.Unvisited");
    private static final Path JDK = Path.of(System.getProperty("java.home"), "bin");

    @ForEachRelease
    void thePromisedClassesAreBinaryAndSourceCompatible(Version release) throws IOException {
        Options options = Options.newDefault();
        options.addIncludeFromArgument(Optional.of(String.join(";", PROMISED)), true);
        options.setOutputOnlyModifications(true);
        List<JApiClass> classes = new JarArchiveComparator(JarArchiveComparatorOptions.of(options))
                .compare(archivesOf(release), archivesOf(Version.TODAY));

        assertThat(classes)
                .extracting(JApiClass::getFullyQualifiedName)
                .contains("org.homerounds.engine.Solver")
                .containsAll(PROMISED.subList(1, PROMISED.size()));
        List<JApiClass> broken = classes.stream()
                .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
                .toList();
        assertThat(broken)
                .withFailMessage(() -> new StdoutOutputGenerator(options, new ArrayList<>(broken)).generate())
                .isEmpty();
    }

    @ForEachRelease
    void aProgramCompiledAgainstTheReleaseRunsOnTodaysJarsAndCompilesAgainstThem(Version release, @TempDir Path folder)
            throws IOException {
        Path classes = compiledAgainst(release, folder);

        String printed = Version.TODAY.run(
                JDK.resolve("java").toString(),
                "-cp",
                classes + File.pathSeparator + classPathOf(Version.TODAY),
                "PlanADay",
                release.file("examples/changes/morning.json").toString(),
                folder.toString());

        assertThat(printed).contains("faults: []", "broken rules: []").containsPattern("visited: (\\d+) of \\1\\R");
        assertThat(folder.resolve("plan.json")).content().contains("\"routes\"");
        assertThat(folder.resolve("plan.xlsx")).isNotEmptyFile();
        assertThat(compiledAgainst(Version.TODAY, folder).resolve("PlanADay.class"))
                .exists();
    }

    private static Path compiledAgainst(Version version, Path folder) throws IOException {
        Path classes = Files.createDirectory(folder.resolve(version.name()));
        Version.TODAY.run(
                JDK.resolve("javac").toString(),
                "-proc:none",
                "-cp",
                classPathOf(version),
                "-d",
                classes.toString(),
                "deploy/compatibility/src/test/programs/PlanADay.java");
        return classes;
    }

    private static String classPathOf(Version version) throws IOException {
        return version.libraries().stream().map(Path::toString).collect(joining(File.pathSeparator));
    }

    private static List<JApiCmpArchive> archivesOf(Version version) throws IOException {
        return version.libraries().stream()
                .filter(jar -> jar.getFileName().toString().startsWith("homerounds-"))
                .map(jar -> new JApiCmpArchive(jar.toFile(), version.name()))
                .toList();
    }
}
