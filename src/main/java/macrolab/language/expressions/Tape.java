package macrolab.language.expressions;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import macrolab.experiment.Format;

/**
 * An expression laid out as a list of operations on numbered cells. One pass forward gives its value, and one pass
 * back gives all its derivatives exactly (reverse-mode differentiation). The inputs come first among the cells.
 */
public final class Tape {
    /** Writes a cell from two earlier ones. A flag says that an argument depends on more than parameters. */
    record Operation(Operator operator, int first, int second, boolean firstMoves, boolean secondMoves) {}

    private final List<Input> inputs;
    private final double[] constants;
    private final Operation[] operations;
    private final int firstOperation;
    private final int result;

    Tape(List<Input> inputs, double[] constants, List<Operation> operations, int result) {
        this.inputs = List.copyOf(inputs);
        this.constants = constants;
        this.operations = operations.toArray(Operation[]::new);
        this.result = result;
        firstOperation = inputs.size() + constants.length;
    }

    /**
     * Lays an expression out.
     *
     * @param resolve says what each name stands for, at the date that it is given
     */
    public static Tape of(Expression expression, Function<Expression.Name, Input> resolve) {
        return new TapeWriter(resolve).write(expression);
    }

    public List<Input> inputs() {
        return inputs;
    }

    /** The length of the arrays that it works in. */
    public int cells() {
        return firstOperation + operations.length;
    }

    /** Whether a variable or a shock passes through a kink. */
    public boolean kinked() {
        return Arrays.stream(operations)
                .anyMatch(step -> step.operator().kinked() && (step.firstMoves() || step.secondMoves()));
    }

    /**
     * Runs the operations.
     *
     * @param cells starts with the values of the inputs, and is left with every intermediate result
     */
    public double value(double[] cells) {
        System.arraycopy(constants, 0, cells, inputs.size(), constants.length);
        for (int k = 0; k < operations.length; k++) {
            Operation step = operations[k];
            cells[firstOperation + k] = step.operator().value(cells[step.first()], cells[step.second()]);
        }
        return cells[result];
    }

    /** Fresh cells that start with the values of the inputs. */
    public double[] cellsAt(ToDoubleFunction<Input> value) {
        double[] cells = new double[cells()];
        for (int k = 0; k < inputs.size(); k++) {
            cells[k] = value.applyAsDouble(inputs.get(k));
        }
        return cells;
    }

    public double valueAt(ToDoubleFunction<Input> value) {
        return value(cellsAt(value));
    }

    /**
     * Differentiates at the point of the last {@link #value}.
     *
     * @param slopes is left starting with the derivative in each input that is not a parameter
     * @return the size of the largest term, against which the value can be called small in any units
     */
    public double differentiate(double[] cells, double[] slopes) {
        Arrays.fill(slopes, 0, cells(), 0);
        slopes[result] = 1;
        double largestTerm = 0;
        for (int k = operations.length - 1; k >= 0; k--) {
            double weight = slopes[firstOperation + k];
            // The branch that max does not take may have no derivative, and must not spoil the sum.
            if (weight != 0) {
                Operation step = operations[k];
                double a = cells[step.first()];
                double b = cells[step.second()];
                double value = cells[firstOperation + k];
                if (step.firstMoves()) {
                    slopes[step.first()] += weight * step.operator().slopeInFirst(a, b, value);
                }
                if (step.secondMoves()) {
                    slopes[step.second()] += weight * step.operator().slopeInSecond(a, b, value);
                }
                double term = Math.abs(weight * (step.operator() == Operator.MINUS ? a : value));
                largestTerm = term > largestTerm ? term : largestTerm;
            }
        }
        return largestTerm;
    }

    /** What first went wrong in the last {@link #value}, such as "takes the log of 0"; empty if nothing did. */
    public Optional<String> firstBreakdown(double[] cells) {
        for (int k = 0; k < operations.length; k++) {
            Operation step = operations[k];
            double a = cells[step.first()];
            double b = cells[step.second()];
            if (!Double.isFinite(cells[firstOperation + k]) && Double.isFinite(a) && Double.isFinite(b)) {
                String first = Format.significant(a, 4);
                return Optional.of(
                        switch (step.operator()) {
                            case DIVIDE -> "divides by 0";
                            case POWER -> "raises " + first + " to the power " + Format.significant(b, 4);
                            case PLUS, MINUS, TIMES -> "overflows";
                            default -> "takes the " + step.operator().spelling() + " of " + first;
                        });
            }
        }
        return Optional.empty();
    }
}
