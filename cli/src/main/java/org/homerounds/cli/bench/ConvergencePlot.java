package org.homerounds.cli.bench;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** Each solver's mean gap over time, as SVG. Time is logarithmic, and so is the gap beyond a tenth of a percent. */
final class ConvergencePlot {
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");
    private static final int LEFT = 60;
    private static final int TOP = 30;
    private static final int WIDTH = 520;
    private static final int HEIGHT = 300;
    private static final double FIRST_SECOND = 0.001;
    private static final double LEAST_GAP = -0.5;
    private static final double MOST_GAP = 100;

    private final Report report;
    private final double lastSecond;
    private final StringBuilder svg = new StringBuilder();

    private ConvergencePlot(Report report) {
        this.report = report;
        lastSecond = Math.max(
                0.01, report.trials().stream().mapToDouble(Trial::seconds).max().orElseThrow());
    }

    static String of(Report report) {
        ConvergencePlot plot = new ConvergencePlot(report);
        plot.drawAxes();
        int index = 0;
        for (List<Trial> runs : Report.grouped(report.trials(), Trial::solver)) {
            plot.drawCurve(runs, index++);
        }
        return """
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 760 380" font-family="sans-serif" font-size="12">
                <rect width="760" height="380" fill="white"/>
                """ + plot.svg + "</svg>\n";
    }

    private void drawAxes() {
        for (double gap : new double[] {0, 0.3, 1, 3, 10, 30, 100}) {
            add("<path d=\"M%d %.1fh%d\" stroke=\"#ddd\"/>", LEFT, y(gap), WIDTH);
            label(LEFT - 6, y(gap) + 4, "end", plain(gap) + "%");
        }
        for (int power = -3; Math.pow(10, power) <= lastSecond; power++) {
            add("<path d=\"M%.1f %dv%d\" stroke=\"#ddd\"/>", x(Math.pow(10, power)), TOP, HEIGHT);
            label(x(Math.pow(10, power)), TOP + HEIGHT + 18, "middle", plain(Math.pow(10, power)) + " s");
        }
        label(LEFT, TOP - 12, "start", "Mean gap to the reference, from when every run has a plan");
    }

    private void drawCurve(List<Trial> runs, int index) {
        double from = Math.max(
                FIRST_SECOND,
                runs.stream().mapToDouble(run -> run.bests().firstKey()).max().orElseThrow());
        double until =
                Math.max(from, runs.stream().mapToDouble(Trial::seconds).max().orElseThrow());
        StringBuilder points = new StringBuilder();
        for (int step = 0; step <= 100; step++) {
            double second = from * Math.pow(until / from, step / 100.0);
            double gap = runs.stream()
                    .mapToDouble(run ->
                            report.gap(run, run.bests().floorEntry(second).getValue()))
                    .average()
                    .orElseThrow();
            points.append(String.format(Locale.ROOT, "%.1f,%.1f ", x(second), y(gap)));
        }
        String stroke =
                "stroke=\"" + COLOURS.get(index % COLOURS.size()) + "\" stroke-width=\"2.5\" stroke-linecap=\"round\""
                        + (index < COLOURS.size() ? "" : " stroke-dasharray=\"5\"");
        add("<polyline points=\"%s\" fill=\"none\" %s/>", points, stroke);
        add("<path d=\"M%d %dh20\" %s/>", LEFT + WIDTH + 10, TOP + 20 * index, stroke);
        label(LEFT + WIDTH + 36, TOP + 20 * index + 4, "start", runs.get(0).solver());
    }

    private double x(double second) {
        return LEFT + WIDTH * Math.log(second / FIRST_SECOND) / Math.log(lastSecond / FIRST_SECOND);
    }

    private static double y(double gap) {
        double shown = stretch(Math.max(LEAST_GAP, Math.min(MOST_GAP, gap)));
        return TOP + HEIGHT * (stretch(MOST_GAP) - shown) / (stretch(MOST_GAP) - stretch(LEAST_GAP));
    }

    private static double stretch(double gap) {
        return Math.signum(gap) * Math.log1p(Math.abs(gap) * 3);
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private void label(double x, double y, String anchor, String text) {
        add("<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>", x, y, anchor, text);
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation's library is not a dependency
    private void add(String element, Object... values) {
        svg.append(String.format(Locale.ROOT, element, values)).append('\n');
    }
}
