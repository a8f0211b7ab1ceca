package org.homerounds.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.homerounds.system.stack.Stack;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final List<String> SERVICES = List.of("intake", "matrix", "solver", "visualization");
    private static JavaClasses product;

    @BeforeAll
    static void importEveryModule() throws IOException {
        try (Stream<Path> folders = Files.find(Stack.HOME, 4, (path, attributes) -> path.endsWith("target/classes"))) {
            product = new ClassFileImporter().importPaths(folders.toList());
        }
    }

    @Test
    void nothingDependsOnAService() {
        for (String service : SERVICES) {
            String own = "org.homerounds." + service + "..";
            classes()
                    .that()
                    .resideInAPackage(own)
                    .should()
                    .onlyHaveDependentClassesThat()
                    .resideInAPackage(own)
                    .check(product);
        }
    }

    /** Which also keeps the verifier, whose package is under the model's, from sharing code with the engine. */
    @ParameterizedTest
    @ValueSource(strings = {"org.homerounds.model..", "org.homerounds.engine.."})
    void standsOnTheJdkAlone(String library) {
        classes()
                .that()
                .resideInAPackage(library)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(library, "java..", "org.jspecify..", "")
                .check(product);
    }

    @Test
    void theVerifierDoesNotReadTheWorkloadThatFedTheEngine() {
        noClasses()
                .that()
                .resideInAPackage("..model.verify..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..model.work..")
                .check(product);
    }
}
