package macrolab.models.stabilizers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import macrolab.experiment.ChainStates;
import macrolab.experiment.Format;
import macrolab.experiment.Parameter;
import macrolab.experiment.Problem;
import macrolab.experiment.Settings;
import macrolab.models.stabilizers.economy.Impulse;
import macrolab.models.stabilizers.economy.ShockProcess;
import macrolab.models.stabilizers.solver.Inputs;
import macrolab.numerics.Vectors;

/** The rules that involve several parameters. */
final class InputRules {
    /** Dates times states. Each takes about 70 bytes while a path is solved. */
    private static final int MOST_CELLS = 4_500_000;

    private static final double HIGHEST_RATE = 95;

    private final Settings settings;
    private final List<Problem> problems = new ArrayList<>();

    private InputRules(Settings settings) {
        this.settings = settings;
    }

    static List<Problem> check(Settings settings) {
        InputRules rules = new InputRules(settings);
        rules.sizes();
        if (rules.problems.isEmpty()) {
            rules.taxes();
            rules.households();
            rules.jobs();
        }
        if (rules.problems.isEmpty()) {
            Inputs inputs = InputReader.of(settings);
            inputs.episode()
                    .ifPresent(
                            episode -> rules.episode(episode, inputs.economy().risk()));
        }
        return rules.problems;
    }

    private void sizes() {
        Calibration.SKILL_STATES.mismatched(settings).ifPresent(problems::add);
        Stream.concat(Stream.of(Calibration.EMPLOYMENT), Calibration.CYCLICALITY.stream())
                .forEach(parameter ->
                        Calibration.STATUSES.misfit(parameter, settings).ifPresent(problems::add));
        problems.addAll(PolicyParameters.TAX_POINTS.problems(settings));
        double types = (double) ShockProcess.STATUSES.size() * Calibration.SKILL_STATES.size(settings);
        double cells = types * settings.whole(Calibration.POINTS) * settings.whole(Calibration.HORIZON);
        require(
                cells <= MOST_CELLS,
                Calibration.POINTS,
                "times the household types and the horizon is " + Format.count(cells) + "; the limit is "
                        + Format.count(MOST_CELLS) + ".");
    }

    private void taxes() {
        List<Double> incomes = settings.numbers(PolicyParameters.TAX_INCOMES);
        List<Double> rates = settings.numbers(PolicyParameters.TAX_RATES);
        require(incomes.get(0) == 0, PolicyParameters.TAX_INCOMES, "must start at 0.", 0);
        for (int i = 1; i < incomes.size(); i++) {
            require(
                    rates.get(i) >= rates.get(i - 1),
                    PolicyParameters.TAX_RATES,
                    "entry " + (i + 1)
                            + " is below the one before; with a falling marginal rate, the best hours need not be unique.",
                    i);
        }
        require(
                100 * InputReader.schedule(settings).rate(Double.MAX_VALUE) <= HIGHEST_RATE + 1e-9,
                PolicyParameters.TAX_SHIFT,
                "and the top rate together must be at most " + Format.exact(HIGHEST_RATE) + "%.");
        double level = settings.number(PolicyParameters.PROPORTIONAL_LEVEL);
        require(
                settings.number(PolicyParameters.CORPORATE_TAX) * level / 100 <= HIGHEST_RATE,
                PolicyParameters.PROPORTIONAL_LEVEL,
                "takes the corporate tax above " + Format.exact(HIGHEST_RATE) + "%.");
    }

    private void households() {
        require(
                settings.number(Calibration.IMPATIENT_PATIENCE) < settings.number(Calibration.PATIENCE),
                Calibration.IMPATIENT_PATIENCE,
                "is " + settings.get(Calibration.IMPATIENT_PATIENCE) + "; it must be below discountFactor, "
                        + settings.get(Calibration.PATIENCE) + ", or the impatient would save without limit.");
        Stream.of(Calibration.SKILL_TRANSITIONS, Calibration.EMPLOYMENT)
                .forEach(matrix -> ChainStates.unmixed(matrix.key(), settings).ifPresent(problems::add));
    }

    private void jobs() {
        for (int from = 0; from < ShockProcess.STATUSES.size(); from++) {
            Parameter row = Calibration.CYCLICALITY.get(from);
            List<Double> changes = settings.numbers(row);
            double sum = changes.stream().mapToDouble(Double::doubleValue).sum();
            require(
                    Math.abs(sum) < 1e-9,
                    row,
                    "sums to " + Format.significant(sum, 6)
                            + "; it must sum to 0, so that probabilities still sum to 1.");
            List<Double> usual =
                    settings.get(Calibration.EMPLOYMENT).items().get(from).numbers();
            for (int to = 0; to < changes.size(); to++) {
                require(
                        changes.get(to) == 0 || usual.get(to) > 1e-4,
                        row,
                        "entry " + (to + 1)
                                + " must be 0, because that move never happens in employmentTransitions, and its chance cannot fall.",
                        to);
            }
        }
    }

    /** The shock is largest at once, so that is when probabilities would first leave their range. */
    private void episode(Impulse episode, ShockProcess risk) {
        double[] usual = risk.employment().toArray();
        double[] moved = Vectors.plus(usual, episode.z(0), episode.cyclicality().toArray());
        double lowest = Arrays.stream(moved).min().orElseThrow();
        require(
                lowest >= -1e-12,
                PolicyParameters.EPISODE_SIZE,
                "is " + settings.get(PolicyParameters.EPISODE_SIZE) + ", which moves the labour market to z = "
                        + Format.significant(episode.z(0), 3) + " and a chance of changing jobs to "
                        + Format.significant(lowest, 2) + "; choose a smaller shock.");
    }

    private void require(boolean holds, Parameter parameter, String complaint, Integer... path) {
        if (!holds) {
            problems.add(Problem.of(parameter, parameter.key() + " " + complaint, path));
        }
    }
}
