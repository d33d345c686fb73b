package macrolab.experiment.exhibits;

import java.util.ArrayList;
import java.util.List;
import macrolab.experiment.Format;
import macrolab.numerics.WeightedSample;

/** The chart of how unequally something is shared. */
public final class LorenzCurves {
    private LorenzCurves() {}

    /**
     * A curve for each case whose total is positive, beside the line of equality.
     *
     * @param noun what is shared, such as "net worth"
     */
    public static LineFigure of(String id, String noun, List<Drawn<WeightedSample>> cases) {
        Numbers percent = Numbers.tabulate(101, i -> i);
        List<LineFigure.Line> lines = new ArrayList<>();
        for (Drawn<WeightedSample> drawn : cases) {
            WeightedSample amounts = drawn.value();
            if (amounts.mean() > 1e-9 * Math.abs(amounts.quantile(0))) {
                String name = drawn.name() + " (Gini " + Format.fixed(amounts.gini(), 3) + ")";
                Numbers shares = Numbers.tabulate(101, i -> 100 * amounts.lorenz(i / 100.0));
                lines.add(LineFigure.Line.of(name, drawn.ink(), percent, shares));
            }
        }
        lines.add(new LineFigure.Line("Equality", Ink.BASELINE, LineFigure.Style.GUIDE, percent, percent));
        return LineFigure.of(
                id,
                "Lorenz curve",
                "The further below the diagonal, the more unequal.",
                Axis.of("Poorest households", "% of all"),
                Axis.of("Their " + noun, "% of total"),
                lines);
    }
}
