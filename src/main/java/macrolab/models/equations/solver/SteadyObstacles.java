package macrolab.models.equations.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import macrolab.experiment.Format;
import macrolab.language.contents.ModelFile;
import macrolab.language.expressions.Input;
import macrolab.models.equations.economy.Point;
import macrolab.models.equations.economy.SteadyEquations;
import macrolab.numerics.perturbation.Matching;
import macrolab.numerics.perturbation.Newton;
import macrolab.numerics.perturbation.Residuals;
import macrolab.numerics.perturbation.SteadySearch;

/** Says what stands between a file and its steady state. */
final class SteadyObstacles {
    static final int MOST_NAMED = 4;
    private static final double OFF = 1e-7;

    private SteadyObstacles() {}

    static String formulasMiss(ModelFile file, Residuals residuals, List<Integer> missed) {
        return "The formulas of steady_state_model do not solve " + offBy(file, residuals, missed) + ".";
    }

    static String formulasBreak(ModelFile file, Point computed) {
        Set<String> broken = IntStream.range(0, file.variables().size())
                .filter(variable -> !Double.isFinite(computed.variables()[variable]))
                .mapToObj(variable -> file.variables().get(variable).name())
                .collect(Collectors.toSet());
        return file.steadyFormulas().stream()
                .filter(formula -> broken.contains(formula.name()))
                .findFirst()
                .map(formula -> "The formula for " + formula.name() + " on "
                        + file.lines().describe(formula.span().start()) + " gives no number at these values.")
                .orElse("initval gives a variable no number.");
    }

    static String blocked(
            ModelFile file, SteadyEquations equations, SteadySearch.Found found, Optional<Newton.Continued> walked) {
        Matching.Block block = found.blocked().orElseThrow();
        List<Integer> off = found.at().offBy(OFF).stream()
                .filter(block.equations()::contains)
                .toList();
        String way = walked.filter(walk -> walk.reached() > 0)
                .filter(walk -> walk.reached() < 1)
                .map(walk ->
                        " There is one for about " + Format.share(walk.reached()) + " of the change in the parameters.")
                .orElse("");
        return "No steady state was found. " + cause(file, equations, found, off.isEmpty() ? block.equations() : off)
                + way;
    }

    private static String cause(
            ModelFile file, SteadyEquations equations, SteadySearch.Found found, List<Integer> off) {
        double[] x = found.at().x();
        List<Integer> vanishing = found.at().vanishing();
        if (!vanishing.isEmpty()) {
            IntFunction<String> name =
                    variable -> file.variables().get(variable).name();
            List<String> zero = IntStream.range(0, x.length)
                    .filter(variable -> Math.abs(x[variable]) < 1e-15
                            && !found.blocked().orElseThrow().unknowns().contains(variable))
                    .mapToObj(name)
                    .toList();
            return "The search only slides toward "
                    + Format.some(vanishing.stream().map(name::apply).toList(), MOST_NAMED)
                    + " at zero, where the equations have no value."
                    + (zero.isEmpty()
                            ? ""
                            : " The equations make " + Format.some(zero, MOST_NAMED)
                                    + " zero. If that is a log, write exp(" + zero.get(0)
                                    + ") where its level is meant.");
        }
        int worst = off.get(0);
        String named = Format.capitalised(file.describe(file.equations().get(worst)));
        List<Integer> unknowns = found.blocked().orElseThrow().unknowns();
        Optional<String> breakdown = equations.breakdown(worst, x);
        if (breakdown.isPresent()) {
            return named + " " + breakdown.get() + ", and no other starting point helped. Check its signs, and give "
                    + variables(file, off.subList(0, 1), any -> true) + " likelier values in initval.";
        }
        Map<Integer, Double> slopes = new HashMap<>();
        equations.differentiate(worst, x, (unknown, slope) -> slopes.merge(unknown, slope, Double::sum));
        if (unknowns.size() == 1
                && slopes.getOrDefault(unknowns.get(0), 1.0) == 0
                && dated(file, worst, unknowns.get(0)) > 1) {
            String name = file.variables().get(unknowns.get(0)).name();
            return named + " is off by " + size(found.at().value(worst)) + " whatever " + name + " is, since " + name
                    + " cancels from it when nothing changes. So " + name
                    + " drifts for ever: write the model in growth rates or ratios, or take the drift out.";
        }
        return "The closest that the search came leaves " + offBy(file, found.at(), off) + ". The unknowns there are "
                + variables(file, off, unknowns::contains)
                + ". Check those equations for a conflict, or give those variables better values in initval.";
    }

    private static long dated(ModelFile file, int equation, int variable) {
        return file.equations().get(equation).steadyResidual().inputs().stream()
                .filter(input -> input.datedVariable() && input.index() == variable)
                .count();
    }

    private static String offBy(ModelFile file, Residuals residuals, List<Integer> equations) {
        return Format.some(
                equations.stream()
                        .map(equation -> file.describe(file.equations().get(equation))
                                + (Double.isFinite(residuals.value(equation))
                                        ? ", off by " + size(residuals.value(equation))
                                        : ", which has no value there"))
                        .toList(),
                MOST_NAMED - 1);
    }

    private static String size(double residual) {
        return Format.significant(Math.abs(residual), 2);
    }

    private static String variables(ModelFile file, List<Integer> equations, Predicate<Integer> wanted) {
        List<String> names = equations.stream()
                .flatMap(equation -> file.equations().get(equation).steadyResidual().inputs().stream())
                .filter(input -> input.kind() == Input.Kind.VARIABLE)
                .map(Input::index)
                .filter(wanted)
                .distinct()
                .map(variable -> file.variables().get(variable).name())
                .toList();
        return Format.some(names, 2 * MOST_NAMED);
    }
}
