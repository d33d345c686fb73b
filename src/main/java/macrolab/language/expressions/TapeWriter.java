package macrolab.language.expressions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import macrolab.language.text.SourceLimit;
import macrolab.language.text.Span;
import org.jspecify.annotations.Nullable;

/** Lays an expression out as a {@link Tape}. As in Dynare, a term that is multiplied by a written 0 is dropped whole. */
final class TapeWriter {
    /** A cell before it has its number. Cells are compared by identity. */
    private static final class Cell {
        private @Nullable Input input;
        private @Nullable Operator operator;
        private List<Cell> arguments = List.of();
        private double constant;
        private boolean moves;
        private int number = -1;

        boolean isConstant() {
            return input == null && operator == null;
        }

        boolean isZero() {
            return isConstant() && constant == 0;
        }
    }

    /** Where a part is read: so many periods ahead, or in the steady state. */
    private record Date(int lead, boolean steady) {}

    private final Function<Expression.Name, Input> resolve;
    private final Map<Input, Cell> inputs = new HashMap<>();
    private final Map<Date, IdentityHashMap<Expression, Cell>> shared = new HashMap<>();
    private final List<Cell> inOrder = new ArrayList<>();

    TapeWriter(Function<Expression.Name, Input> resolve) {
        this.resolve = resolve;
    }

    Tape write(Expression expression) {
        Cell result = cell(expression, new Date(0, false));
        List<Cell> used = usedBy(result);
        List<Input> read = new ArrayList<>();
        for (Cell cell : used) {
            if (cell.input != null) {
                cell.number = read.size();
                read.add(cell.input);
            }
        }
        List<Cell> constants = used.stream().filter(Cell::isConstant).toList();
        int next = read.size();
        for (Cell constant : constants) {
            constant.number = next++;
        }
        List<Tape.Operation> operations = new ArrayList<>();
        for (Cell cell : used) {
            if (cell.operator != null) {
                Cell first = cell.arguments.get(0);
                Cell second = cell.arguments.get(1);
                cell.number = next++;
                operations.add(
                        new Tape.Operation(cell.operator, first.number, second.number, first.moves, second.moves));
            }
        }
        double[] numbers = constants.stream().mapToDouble(cell -> cell.constant).toArray();
        return new Tape(read, numbers, operations, result.number);
    }

    /** In the order in which they were made, which puts arguments before their uses. */
    private List<Cell> usedBy(Cell result) {
        Set<Cell> needed = new HashSet<>(Set.of(result));
        for (int k = inOrder.size() - 1; k >= 0; k--) {
            if (needed.contains(inOrder.get(k))) {
                needed.addAll(inOrder.get(k).arguments);
            }
        }
        return inOrder.stream().filter(needed::contains).toList();
    }

    private Cell cell(Expression expression, Date date) {
        if (expression instanceof Expression.Call call) {
            return operation(call.operator(), cell(call.first(), date), cell(call.second(), date));
        } else if (expression instanceof Expression.Name name) {
            return input(name, date);
        } else if (expression instanceof Expression.Local local) {
            return sharedCell(local.definition(), date);
        } else if (expression instanceof Expression.Steady steady) {
            return cell(steady.argument(), new Date(0, true));
        } else if (expression instanceof Expression.Shifted shifted) {
            return sharedCell(shifted.argument(), new Date(date.lead() + shifted.lead(), date.steady()));
        }
        return constant(((Expression.Constant) expression).value());
    }

    /** Definitions that use one another twice would otherwise double in size at each step. */
    private Cell sharedCell(Expression expression, Date date) {
        IdentityHashMap<Expression, Cell> known = shared.computeIfAbsent(date, any -> new IdentityHashMap<>());
        Cell cell = known.get(expression);
        if (cell == null) {
            cell = cell(expression, date);
            known.put(expression, cell);
        }
        return cell;
    }

    private Cell input(Expression.Name name, Date date) {
        Input dated = resolve.apply(new Expression.Name(name.name(), name.lead() + date.lead(), name.span()));
        boolean steady = date.steady() && dated.kind() != Input.Kind.PARAMETER;
        return inputs.computeIfAbsent(steady ? new Input(dated.kind(), dated.index(), 0, true) : dated, input -> {
            Cell cell = newCell();
            cell.input = input;
            cell.moves = input.kind() != Input.Kind.PARAMETER;
            return cell;
        });
    }

    private Cell operation(Operator operator, Cell first, Cell second) {
        if (first.isConstant()
                && second.isConstant()
                && Double.isFinite(operator.value(first.constant, second.constant))) {
            return constant(operator.value(first.constant, second.constant));
        }
        boolean vanishes = (operator == Operator.TIMES && (first.isZero() || second.isZero()))
                || (operator == Operator.DIVIDE && first.isZero() && !second.isZero());
        if (vanishes) {
            return constant(0);
        }
        Cell cell = newCell();
        cell.operator = operator;
        cell.arguments = List.of(first, second);
        cell.moves = first.moves || second.moves;
        return cell;
    }

    private Cell constant(double value) {
        Cell cell = newCell();
        cell.constant = value;
        return cell;
    }

    private Cell newCell() {
        SourceLimit.OPERATIONS.check(inOrder.size(), Span.START);
        Cell cell = new Cell();
        inOrder.add(cell);
        return cell;
    }
}
