package macrolab.models.equations.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import macrolab.experiment.Format;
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
    private static final double FURTHEST_DRAWN = 3;
    private static final int MOST_LISTED = 60;

    private RootFigures() {}

    static List<Panel> panels(Cases<Pencil> cases) {
        return List.of(Panel.of(bySize(cases)), Panel.of(table(cases)));
    }

    private static LineFigure bySize(Cases<Pencil> cases) {
        Cases<double[]> drawn = cases.map(pencil -> Arrays.stream(sizes(pencil))
                .filter(size -> size <= FURTHEST_DRAWN)
                .sorted()
                .toArray());
        int most = drawn.values().mapToInt(sizes -> sizes.length).max().orElse(0);
        List<LineFigure.Line> lines = new ArrayList<>(drawn.each(each -> each.line(
                LineFigure.Style.MARKS, Numbers.tabulate(each.value().length, k -> k + 1), Numbers.of(each.value()))));
        lines.add(new LineFigure.Line(
                "Unstable above this",
                Ink.BASELINE,
                LineFigure.Style.GUIDE,
                Numbers.of(0, most + 1),
                Numbers.of(1, 1)));
        return Chart.of(
                        "roots",
                        "Roots",
                        "The roots of the table, up to a size of " + Format.exact(FURTHEST_DRAWN)
                                + ". A complex pair is two of one size.")
                .axes(Chart.whole("Root, from the smallest", ""), Chart.fromZero("Size", ""))
                .lines(lines);
    }

    private static Table table(Cases<Pencil> cases) {
        Cases.Columns<Pencil> table = cases.table(
                        "root-sizes",
                        "Count and size of the roots",
                        "One stable solution needs as many unstable roots as forward-looking variables. Zero roots are left out, and of many only the "
                                + MOST_LISTED + " nearest to one are listed.")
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
