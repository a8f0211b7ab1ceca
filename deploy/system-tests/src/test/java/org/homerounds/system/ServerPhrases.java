package org.homerounds.system;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Finds the English in the services' source, with {} where a value is put in. Any text of two words counts as one that a
 * user may read, unless a rule here says why not; so a fault of a new kind is found without being declared.
 */
final class ServerPhrases extends TreeScanner<Void, Void> {
    private static final Pattern SOURCES =
            Pattern.compile("(libs/(?!engine|samples|verify|storage)\\w+|\\w+-service)/src/main/java/.*\\.java");

    /** For operators and programs; or worded by the page, from a code; or the words by which a spreadsheet is read. */
    private static final Pattern OTHER_FILES = Pattern.compile(
            "/(roads/(setup|remote|cache|osm)|matrix/(cache|jobs)|platform/(events|production)|formats/(binary|matrix)"
                    + "|intake/(outbox|fhir)|sheets/columns)/"
                    + "|/(PlanJson|\\w+Warnings|Publication|DayLabels|Weekdays|TimeWords|Header|RoundsHeader|Download)\\.");

    /** Logs, a programmer's mistakes, patterns and metrics. */
    private static final Pattern OTHER_CALLS = Pattern.compile(
            "LOG\\.\\w+|(Illegal\\w+|IO|EOF|DateTime|XMLStream"
                    + "|IndexOutOfBounds|Interrupted)Exception|requireNonNull|Choices|Grouping|Where|HealthCheckResponse.named"
                    + "|(.*\\.)?(compile|matches|replaceFirst|ofPattern|description|spanBuilder|create\\w+Query|select|delete)");

    private static final Pattern WORDS = Pattern.compile("[A-Za-z]{2}[,;:.]? [A-Za-z{\"]|[}\"] [a-z]{2}");
    private static final Pattern CODE = Pattern.compile(
            "^\\s*(select|insert|update|delete|with \\w+ as|const|Bearer|HTTP) |[ (](:\\w|\\?\\d)|= \\?|\\?\\)|order by| where \\{|^/|[a-z]+At, | in \\(");

    private final Set<String> found = new LinkedHashSet<>();

    static Set<String> in(Path project) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(project)) {
            files = all.filter(file ->
                            isScanned(project.relativize(file).toString().replace('\\', '/')))
                    .sorted()
                    .toList();
        }
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        ServerPhrases phrases = new ServerPhrases();
        try (StandardJavaFileManager reader = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask)
                    compiler.getTask(null, reader, null, null, null, reader.getJavaFileObjectsFromPaths(files));
            for (CompilationUnitTree unit : task.parse()) {
                phrases.scan(unit, null);
            }
        }
        return phrases.found;
    }

    private static boolean isScanned(String file) {
        return SOURCES.matcher(file).matches() && !OTHER_FILES.matcher(file).find();
    }

    @Override
    public Void visitAnnotation(AnnotationTree annotation, Void unused) {
        return null;
    }

    @Override
    public Void visitNewClass(NewClassTree call, Void unused) {
        return OTHER_CALLS.matcher(call.getIdentifier().toString()).matches()
                ? null
                : super.visitNewClass(call, unused);
    }

    @Override
    public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
        String name = call.getMethodSelect().toString().replaceAll("(?s).*\\)", "");
        return OTHER_CALLS.matcher(name).matches()
                ? scan(call.getMethodSelect(), unused)
                : super.visitMethodInvocation(call, unused);
    }

    @Override
    public Void visitBinary(BinaryTree sum, Void unused) {
        return sum.getKind() == Tree.Kind.PLUS ? note(textOf(sum)) : super.visitBinary(sum, unused);
    }

    @Override
    public Void visitLiteral(LiteralTree literal, Void unused) {
        return literal.getValue() instanceof String text ? note(text) : null;
    }

    private String textOf(Tree part) {
        if (part instanceof ParenthesizedTree bracketed) {
            return textOf(bracketed.getExpression());
        }
        if (part instanceof BinaryTree sum && sum.getKind() == Tree.Kind.PLUS) {
            return textOf(sum.getLeftOperand()) + textOf(sum.getRightOperand());
        }
        if (part instanceof LiteralTree literal && literal.getValue() instanceof String text) {
            return text;
        }
        scan(part, null);
        return "{}";
    }

    private Void note(String text) {
        String phrase = text.replaceAll("%[sd]", "{}");
        if (WORDS.matcher(phrase).find() && !CODE.matcher(phrase).find()) {
            found.add(phrase);
        }
        return null;
    }
}
