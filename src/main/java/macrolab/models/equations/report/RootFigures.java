package macrolab.models.equations.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Chart;
import macrolab.numerics.perturbation.Pencil;
import org.apache.commons.math3.complex.Complex;

/** The roots of the linearised equations, and Blanchard and Kahn's count of them. */
final class RootFigures {
    /** Roots beyond these sizes are zero and infinity but for rounding. */
    private static final double ZERO = 1e-9;

    private static final double INFINITE = 1e9;
    private static final double FURTHEST_DRAWN = 2;
    private static final int CIRCLE_POINTS = 120;
    private static final int MOST_LISTED = 60;

    private RootFigures() {}

    static List<Panel> panels(Cases<Pencil> cases) {
        return List.of(Panel.of(plane(cases)), Panel.of(table(cases)));
    }

    private static LineFigure plane(Cases<Pencil> cases) {
        List<LineFigure.Line> lines = new ArrayList<>(List.of(new LineFigure.Line(
                "Unit circle",
                Ink.BASELINE,
                LineFigure.Style.GUIDE,
                Numbers.tabulate(CIRCLE_POINTS + 1, k -> Math.cos(2 * Math.PI * k / CIRCLE_POINTS)),
                Numbers.tabulate(CIRCLE_POINTS + 1, k -> Math.sin(2 * Math.PI * k / CIRCLE_POINTS)))));
        lines.addAll(cases.map(pencil -> pencil.roots().stream()
                        .filter(root -> root.abs() <= FURTHEST_DRAWN)
                        .toList())
                .each(drawn -> drawn.line(
                        LineFigure.Style.MARKS,
                        Numbers.from(drawn.value(), Complex::getReal),
                        Numbers.from(drawn.value(), Complex::getImaginary))));
        return Chart.of(
                        "roots",
                        "Roots",
                        "Roots outside the circle are unstable. Those larger than 2 are only in the table.")
                .axes(Axis.of("Real part", ""), Axis.of("Imaginary part", ""))
                .lines(lines);
    }

    private static Table table(Cases<Pencil> cases) {
        Cases.Columns<Pencil> table = cases.table(
                        "root-sizes",
                        "Count and size of the roots",
                        "One stable solution needs as many unstable roots as forward-looking variables.")
                .row("Forward-looking variables", 0, Pencil::forwardLooking)
                .row("Unstable roots", 0, Pencil::unstable)
                .row(Table.Level.DETAIL, "Infinite", 0, pencil -> (double) pencil.roots().stream()
                        .filter(root -> root.abs() > INFINITE)
                        .count());
        int listed =
                cases.values().mapToInt(pencil -> sizes(pencil).length).max().orElse(0);
        for (int k = 0; k < Math.min(listed, MOST_LISTED); k++) {
            int place = k;
            table.row(
                    "Finite root " + (k + 1),
                    4,
                    pencil -> place < sizes(pencil).length ? sizes(pencil)[place] : Double.NaN);
        }
        return table.table().build();
    }

    /** The largest first, and of a long list those nearest to one, which decide the count. */
    private static double[] sizes(Pencil pencil) {
        return pencil.roots().stream()
                .map(Complex::abs)
                .filter(size -> size > ZERO && size <= INFINITE)
                .sorted(Comparator.comparingDouble(size -> Math.abs(Math.log(size))))
                .limit(MOST_LISTED)
                .sorted(Comparator.reverseOrder())
                .mapToDouble(Double::doubleValue)
                .toArray();
    }
}
