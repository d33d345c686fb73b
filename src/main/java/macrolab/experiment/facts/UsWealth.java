package macrolab.experiment.facts;

import java.util.ArrayList;
import java.util.List;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Panel;

/** The U.S. distribution of net worth in the first quarter of 2023, from the Distributional Financial Accounts. */
public final class UsWealth {
    /** Of households, from the poorest. */
    public static final Numbers PERCENTILES = Numbers.of(50, 90, 99, 99.9);

    /** What those up to each percentile hold, in percent. */
    public static final Numbers HELD = Numbers.of(2.45, 31.04, 68.74, 87.20);

    private UsWealth() {}

    /** A Lorenz curve of wealth with the U.S. points marked on it. */
    public static Panel.View beside(LineFigure lorenz) {
        List<LineFigure.Line> lines = new ArrayList<>(lorenz.lines());
        int unused =
                1 + lines.stream().mapToInt(line -> line.ink().colour()).max().orElse(0);
        lines.add(new LineFigure.Line("U.S., 2023", Ink.of(unused), LineFigure.Style.MARKS, PERCENTILES, HELD));
        String note = "U.S. net worth is from the Federal Reserve's Distributional Financial Accounts.";
        return new Panel.View(
                "Beside the U.S.",
                LineFigure.of(lorenz.id() + "-us", lorenz.title(), note, lorenz.x(), lorenz.y(), lines));
    }
}
