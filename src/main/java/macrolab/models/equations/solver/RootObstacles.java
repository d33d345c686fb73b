package macrolab.models.equations.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.Status;
import macrolab.experiment.UnsolvedException;
import macrolab.language.contents.ModelFile;
import macrolab.language.expressions.Expression;
import macrolab.models.equations.economy.Point;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.Vectors;
import macrolab.numerics.perturbation.DecisionRule;
import macrolab.numerics.perturbation.Dependence;
import macrolab.numerics.perturbation.LinearModel;
import macrolab.numerics.perturbation.Pencil;
import macrolab.numerics.perturbation.Term;

/** Says why linearised equations have no unique stable solution. */
final class RootObstacles {
    private static final int MOST_STOCKS_TRIED = 4;

    /** A stock keeps less than all of itself, where an Euler equation links the two dates one for one. */
    private static final double DEPRECIATING = 1 - 1e-6;

    /** No choice of units makes one variable this many times as responsive as the middle one. */
    private static final double ABSURD = 1e9;

    private RootObstacles() {}

    static void requireSlopes(ModelFile file, Point steady, List<Map<Term, Double>> slopes) {
        for (int equation = 0; equation < slopes.size(); equation++) {
            for (Map.Entry<Term, Double> slope : slopes.get(equation).entrySet()) {
                if (!Double.isFinite(slope.getValue())) {
                    Term term = slope.getKey();
                    String name = (term.shock() ? file.shocks() : file.variables())
                            .get(term.index())
                            .name();
                    double level = (term.shock() ? steady.shocks() : steady.variables())[term.index()];
                    throw new UnsolvedException(
                            Status.NOT_CONVERGED,
                            Format.capitalised(file.describe(file.equations().get(equation)))
                                    + " has no finite slope in " + name + " at the steady state, where " + name + " is "
                                    + Format.significant(level, 4)
                                    + ". If that is not the steady state that you mean, give another in initval.");
                }
            }
        }
    }

    static UnsolvedException redundant(ModelFile file, Dependence dependence) {
        List<String> equations = dependence.equations().stream()
                .map(k -> file.describe(file.equations().get(k)))
                .toList();
        List<String> free = dependence.variables().stream()
                .map(k -> file.variables().get(k).name())
                .toList();
        String repeated = equations.size() == 1
                ? " says nothing about small movements round the steady state"
                : " are not independent: one follows from the others, as by Walras's law";
        return new UnsolvedException(
                Status.INDETERMINATE,
                Format.capitalised(Format.some(equations, SteadyObstacles.MOST_NAMED)) + repeated
                        + ". So an equation is missing, and nothing pins down "
                        + Format.some(free, 2 * SteadyObstacles.MOST_NAMED) + ". Replace "
                        + (equations.size() == 1 ? "that equation" : "one of those equations")
                        + " with the missing one.");
    }

    /** A slope that is zero but for rounding passes for a small one, and its variable then comes out enormous. */
    static Optional<String> absurdResponses(ModelFile file, DecisionRule rule, Point steady) {
        double[] sizes = Vectors.tabulate(
                file.variables().size(),
                k -> Vectors.length(rule.onShocks()[k]) / Math.max(1, Math.abs(steady.variables()[k])));
        double usual = Math.max(1, Arrays.stream(sizes).sorted().toArray()[(sizes.length - 1) / 2]);
        List<String> absurd = IntStream.range(0, sizes.length)
                .filter(k -> sizes[k] > ABSURD * usual)
                .mapToObj(k -> file.variables().get(k).name())
                .toList();
        return Optional.of(absurd)
                .filter(names -> !names.isEmpty())
                .map(
                        names -> "The responses of " + Format.some(names, SteadyObstacles.MOST_NAMED)
                                + " are over a billion times the others, and probably meaningless: a slope that should determine them is zero but for rounding.");
    }

    static UnsolvedException count(Pencil pencil, Optional<String> datingHint) {
        int spare = pencil.forwardLooking() - pencil.unstable();
        String counted = "It has " + Format.plural(pencil.unstable(), "unstable root") + " for "
                + Format.plural(pencil.forwardLooking(), "forward-looking variable") + ", ";
        if (spare == 0) {
            return UnsolvedException.noEquilibrium(
                    counted + "but the rank condition fails: an unstable root belongs to a variable "
                            + "that the past fixes, so no jump can offset it, while some forward-looking variable is left free."
                            + unstableRoots(pencil));
        }
        int stable = pencil.roots().size() - pencil.unstable();
        String hint = datingHint.orElse("");
        return spare > 0
                ? new UnsolvedException(
                        Status.INDETERMINATE,
                        counted + "which is " + spare + " too few: many stable paths fit the "
                                + "equations, and beliefs alone can move the economy."
                                + " The largest stable root has size "
                                + Format.significant(
                                        pencil.roots().get(stable - 1).abs(), 4) + "." + hint)
                : UnsolvedException.noEquilibrium(counted + "which is " + -spare
                        + " too many: after a shock, every path explodes." + unstableRoots(pencil) + hint);
    }

    private static String unstableRoots(Pencil pencil) {
        List<String> sizes = pencil.roots().stream()
                .skip((long) pencil.roots().size() - pencil.unstable())
                .filter(root -> root.abs() < 1e6)
                .map(root -> Format.significant(root.abs(), 4))
                .toList();
        return sizes.isEmpty()
                ? ""
                : (sizes.size() == 1 ? " The finite unstable root has size " : " The finite unstable roots have sizes ")
                        + Format.some(sizes, 3) + ".";
    }

    /** A stock that is written as in many papers, k(+1) = (1 − δ) k + i, looks like a variable that can jump. */
    static Optional<String> misdatedStock(ModelFile file, List<Map<Term, Double>> slopes, Monitor monitor) {
        List<Integer> stocks = IntStream.range(0, file.variables().size())
                .filter(variable -> slopes.stream().noneMatch(row -> row.containsKey(new Term(false, variable, -1))))
                .filter(variable ->
                        IntStream.range(0, slopes.size()).anyMatch(k -> accumulates(file, k, slopes.get(k), variable)))
                .limit(MOST_STOCKS_TRIED)
                .boxed()
                .toList();
        return Stream.concat(stocks.stream().map(List::of), stocks.size() > 1 ? Stream.of(stocks) : Stream.empty())
                .filter(moved -> solvesIfEarlier(file, slopes, moved, monitor))
                .findFirst()
                .map(moved -> moved.stream()
                        .map(variable -> file.variables().get(variable).name())
                        .toList())
                .map(names -> " " + Format.series(names, "and")
                        + (names.size() == 1 ? " looks like a stock that is" : " look like stocks that are")
                        + " dated a period late. A variable carries the date at which it is chosen, so write "
                        + names.get(0) + "(-1) for "
                        + names.get(0) + " and " + names.get(0) + " for " + names.get(0)
                        + "(+1), or add “predetermined_variables "
                        + String.join(" ", names) + ";”. The model then has one stable solution.");
    }

    private static boolean accumulates(ModelFile file, int equation, Map<Term, Double> row, int variable) {
        Double next = row.get(new Term(false, variable, 1));
        Double now = row.get(new Term(false, variable, 0));
        if (next == null
                || now == null
                || row.keySet().stream()
                                .filter(term -> term.lead() > 0 && !term.shock())
                                .count()
                        > 1) {
            return false;
        }
        boolean onTheLeft = file.equations().get(equation).left() instanceof Expression.Name name && name.lead() == 1;
        boolean namedLikeOne = file.variables().get(variable).name().matches("(?i)[kb]_?\\w?|cap\\w*|debt\\w*");
        return -now / next > 0 && (-now / next < DEPRECIATING || onTheLeft || namedLikeOne);
    }

    private static boolean solvesIfEarlier(
            ModelFile file, List<Map<Term, Double>> slopes, List<Integer> moved, Monitor monitor) {
        UnaryOperator<Term> earlier = term ->
                !term.shock() && moved.contains(term.index()) ? new Term(false, term.index(), term.lead() - 1) : term;
        List<Map<Term, Double>> redated = slopes.stream()
                .map(row -> row.entrySet().stream()
                        .collect(Collectors.toMap(slope -> earlier.apply(slope.getKey()), Map.Entry::getValue)))
                .toList();
        LinearModel model = new LinearModel(redated, file.shocks().size());
        try {
            return DecisionRule.of(model, new Pencil(model, file.simulation().largestStable(), monitor))
                    .isPresent();
        } catch (NotConvergedException e) {
            return false;
        }
    }
}
