package macrolab.numerics.sequence;

import java.util.List;
import macrolab.numerics.Lotteries;
import macrolab.numerics.MarkovChain;

/** What households do at one date. Tables have a row for each shock and a column for each grid point. */
public interface Decisions {
    /** Of the assets that they entered the date with. */
    double[][] marginalValue();

    /** Each household's part in each total that the rest of the economy feels. */
    List<double[][]> outputs();

    /** Their saving, placed on the next date's grid. */
    Lotteries lotteries();

    /** Between shocks, from this date to the next. */
    MarkovChain chain();

    /** Those of households whose welfare is measured. */
    interface Valued extends Decisions {
        double[][] utility();

        /** For the households with a shock. */
        double discount(int shock);
    }
}
