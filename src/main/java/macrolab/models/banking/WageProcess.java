package macrolab.models.banking;

import java.util.Arrays;
import macrolab.experiment.Parameter;
import macrolab.experiment.Settings;
import macrolab.experiment.Value;
import macrolab.models.banking.economy.Economy;
import macrolab.numerics.Autoregression;
import macrolab.numerics.Vectors;

/** Working states generated from an autoregression in log wages, followed by retirement and death. */
final class WageProcess {
    static final String ENTERED = "entered";
    static final String GENERATED = "generated";

    private WageProcess() {}

    static boolean generated(Settings settings) {
        return settings.word(Parameters.WAGE_PROCESS).equals(GENERATED);
    }

    /** The same economy, with its wages, newborns and transitions entered. */
    static Settings writtenOut(Settings settings) {
        if (!generated(settings)) {
            return settings;
        }
        int working = settings.whole(Parameters.WORKING_STATES);
        double persistence = Math.pow(settings.number(Parameters.WAGE_PERSISTENCE), 1.0 / Economy.PERIODS_A_YEAR);
        Autoregression.Discrete logWage =
                new Autoregression(persistence, settings.number(Parameters.WAGE_DEVIATION)).rouwenhorst(working);
        // Newborns draw from the chain's long run, so that workers of every age have it.
        double[] shares = logWage.chain().longRun(Vectors.tabulate(working, any -> 1.0 / working));
        double[] relative = Vectors.tabulate(working, s -> Math.exp(logWage.points()[s]));
        double[] wages = Vectors.times(settings.number(Parameters.MEAN_WAGE) / Vectors.dot(shares, relative), relative);

        double retiring = chanceOfEnding(settings, Parameters.WORKING_LIFE);
        double dying = chanceOfEnding(settings, Parameters.RETIREMENT);
        int retired = working;
        int dead = working + 1;
        double[][] moves = new double[dead + 1][dead + 1];
        for (int from = 0; from < working; from++) {
            for (int to = 0; to < working; to++) {
                moves[from][to] = (1 - retiring) * logWage.chain().probability(from, to);
            }
            moves[from][retired] = retiring;
        }
        moves[retired][retired] = 1 - dying;
        moves[retired][dead] = dying;
        moves[dead][dead] = 1;
        return settings.with(Parameters.WAGE_PROCESS, Value.of(ENTERED))
                .with(Parameters.WAGES, Value.list(Arrays.copyOf(wages, working + 1)))
                .with(Parameters.NEWBORN_SHARES, Value.list(Arrays.copyOf(shares, working + 1)))
                .with(
                        Parameters.HOUSEHOLD_TRANSITIONS,
                        Value.rows(Arrays.stream(moves).map(Value::list).toArray(Value[]::new)));
    }

    private static double chanceOfEnding(Settings settings, Parameter years) {
        return 1 / (Economy.PERIODS_A_YEAR * settings.number(years));
    }
}
