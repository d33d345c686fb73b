package macrolab.models.equations.economy;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import macrolab.language.contents.Equation;
import macrolab.language.contents.ModelFile;
import macrolab.language.expressions.Input;
import macrolab.language.expressions.Tape;
import macrolab.numerics.Vectors;
import macrolab.numerics.perturbation.DecisionRule;
import macrolab.numerics.perturbation.EliminationOrder;
import macrolab.numerics.perturbation.EquationSystem;
import macrolab.numerics.perturbation.Term;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/**
 * A file's equations in every period of a path, as one system. While a variable is held, its unknown stands for the
 * shock that holds it. One thread at a time may use it.
 */
public final class StackedEquations implements EquationSystem {
    private static final int GIVEN = -1;

    private final Course course;
    private final Tape[] tapes;
    private final Input[][] inputs;
    private final int variables;
    private final int periods;

    /** The periods after the path in which the closing rule gives the variables, because a lead reaches them. */
    private final int closingPeriods;

    /** Where each variable stands among a period's unknowns. */
    private final int[] place;

    private final Plan.@Nullable Hold[] holdOfVariable;
    private final Plan.@Nullable Hold[] holdByShock;
    private final double[] cells;
    private final double[] slopes;

    public StackedEquations(ModelFile file, Course course) {
        this.course = course;
        tapes = file.equations().stream().map(Equation::residual).toArray(Tape[]::new);
        inputs = Arrays.stream(tapes)
                .map(tape -> tape.inputs().toArray(Input[]::new))
                .toArray(Input[][]::new);
        variables = tapes.length;
        periods = course.periods().size();
        List<Input> dated = Arrays.stream(inputs)
                .flatMap(Arrays::stream)
                .filter(Input::datedVariable)
                .toList();
        closingPeriods = course.closing().isEmpty()
                ? 0
                : Math.max(0, dated.stream().mapToInt(Input::lead).max().orElse(0));
        place = EliminationOrder.places(Arrays.stream(inputs)
                .map(read -> Arrays.stream(read)
                        .filter(Input::datedVariable)
                        .map(input -> new Term(false, input.index(), input.lead()))
                        .toList())
                .toList());
        holdOfVariable = new Plan.Hold[variables];
        holdByShock = new Plan.Hold[file.exogenous()];
        for (Plan.Hold hold : course.holds()) {
            holdOfVariable[hold.variable()] = hold;
            holdByShock[hold.shock()] = hold;
        }
        cells = SteadyEquations.scratch(file);
        slopes = SteadyEquations.scratch(file);
    }

    /** Every period at the end of the path. */
    public double[] guess() {
        double[] x = new double[size()];
        for (int t = 0; t < periods + closingPeriods; t++) {
            for (int variable = 0; variable < variables; variable++) {
                Plan.Hold hold = inForce(holdOfVariable[variable], t);
                x[t * variables + place[variable]] = hold == null
                        ? course.end().variables()[variable]
                        : course.end().shocks()[hold.shock()];
            }
        }
        return x;
    }

    /** The levels of one variable or shock, from the first period. */
    public double[] path(boolean shock, int index, double[] x) {
        return Vectors.tabulate(periods, t -> level(shock, index, t, x));
    }

    /** What a name stands for in a period, counted from 0. */
    public double value(Input input, int t, double[] x) {
        if (input.kind() == Input.Kind.PARAMETER) {
            return course.periods().get(Math.min(t, periods - 1)).parameters()[input.index()];
        }
        return input.steady()
                ? course.end().value(input)
                : level(input.datedShock(), input.index(), t + input.lead(), x);
    }

    /** What a step in the unknowns does to the path of one variable or shock. */
    public double[] change(boolean shock, int index, double[] step) {
        return Vectors.tabulate(periods, t -> {
            int unknown = unknownOf(shock, index, t);
            return unknown == GIVEN ? 0 : step[unknown];
        });
    }

    /** As unknowns, some numbers that have the variables of each period in the file's order. */
    public double[] inOwnOrder(double[] byVariable) {
        double[] x = new double[byVariable.length];
        for (int k = 0; k < x.length; k++) {
            x[k - k % variables + place[k % variables]] = byVariable[k];
        }
        return x;
    }

    /** The variable and the period, from 0, of an unknown. */
    public Term unknown(int unknown) {
        return new Term(false, ArrayUtils.indexOf(place, unknown % variables), unknown / variables);
    }

    @Override
    public int size() {
        return (periods + closingPeriods) * variables;
    }

    @Override
    public double residual(int equation, double[] x) {
        int t = equation / variables;
        if (t >= periods) {
            return closingGap(equation % variables, t, x, (unknown, slope) -> {});
        }
        Input[] read = inputs[equation % variables];
        for (int k = 0; k < read.length; k++) {
            cells[k] = value(read[k], t, x);
        }
        return tapes[equation % variables].value(cells);
    }

    @Override
    public double differentiate(int equation, double[] x, Slopes taker) {
        int t = equation / variables;
        if (t >= periods) {
            closingGap(equation % variables, t, x, taker);
            return Math.abs(level(false, equation % variables, t, x));
        }
        residual(equation, x);
        double largestTerm = tapes[equation % variables].differentiate(cells, slopes);
        Input[] read = inputs[equation % variables];
        for (int k = 0; k < read.length; k++) {
            Input input = read[k];
            if (input.datedVariable() || input.datedShock()) {
                offer(taker, unknownOf(input.datedShock(), input.index(), t + input.lead()), slopes[k]);
            }
        }
        return largestTerm;
    }

    /** Why an equation has no value, such as "takes the log of 0". */
    public Optional<String> breakdown(int equation, double[] x) {
        residual(equation, x);
        return equation / variables < periods ? tapes[equation % variables].firstBreakdown(cells) : Optional.empty();
    }

    /** A variable's distance from the first-order rule. Unlike a fixed end, that suits unit roots and slow ones. */
    private double closingGap(int variable, int t, double[] x, Slopes taker) {
        DecisionRule rule = course.closing().orElseThrow();
        double gap = level(false, variable, t, x) - course.end().variables()[variable];
        offer(taker, unknownOf(false, variable, t), 1);
        for (int k = 0; k < rule.states().size(); k++) {
            Term state = rule.states().get(k);
            double slope = rule.onStates()[variable][k];
            double atEnd = (state.shock() ? course.end().shocks() : course.end().variables())[state.index()];
            gap -= slope * (level(state.shock(), state.index(), t + state.lead(), x) - atEnd);
            offer(taker, unknownOf(state.shock(), state.index(), t + state.lead()), -slope);
        }
        return gap;
    }

    private static void offer(Slopes taker, int unknown, double slope) {
        if (unknown != GIVEN) {
            taker.add(unknown, slope);
        }
    }

    private int unknownOf(boolean shock, int index, int t) {
        if (t < 0 || t >= periods + closingPeriods) {
            return GIVEN;
        }
        Plan.Hold hold = inForce(shock ? holdByShock[index] : holdOfVariable[index], t);
        if (shock) {
            return hold == null ? GIVEN : t * variables + place[hold.variable()];
        }
        return hold == null ? t * variables + place[index] : GIVEN;
    }

    private double level(boolean shock, int index, int t, double[] x) {
        int unknown = unknownOf(shock, index, t);
        if (unknown != GIVEN) {
            return x[unknown];
        } else if (t < 0) {
            return course.past().level(shock, index, t + 1);
        } else if (t >= periods) {
            return (shock ? course.end().shocks() : course.end().variables())[index];
        }
        return shock
                ? course.periods().get(t).shocks()[index]
                : requireNonNull(holdOfVariable[index]).levels().get(t);
    }

    private static Plan.@Nullable Hold inForce(Plan.@Nullable Hold hold, int t) {
        return hold != null && t < hold.levels().size() ? hold : null;
    }
}
