package macrolab.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Dimension;
import macrolab.experiment.Format;
import macrolab.experiment.Parameter;
import macrolab.experiment.Settings;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;

/** Reads one parameter's number, list or matrix from a sheet. What could be read in two ways is refused. */
public final class ValueImport {
    private final Parameter parameter;
    private final Settings settings;
    private final List<String> notices = new ArrayList<>();

    private ValueImport(Parameter parameter, Settings settings) {
        this.parameter = parameter;
        this.settings = settings;
    }

    /**
     * The sheet as the parameter's whole value.
     *
     * @param settings valid ones, whose names for the states put labelled rows in order
     */
    public static Imported of(Sheet sheet, Parameter parameter, Settings settings) {
        return sheet.imported(() -> read(sheet, parameter, settings));
    }

    private static Imported read(Sheet sheet, Parameter parameter, Settings settings) {
        ValueImport reader = new ValueImport(parameter, settings);
        Value value = parameter.shape() instanceof Shape.OverTime
                ? Value.list(PathImport.read(sheet, parameter, reader.notices::add))
                : parameter.shape() instanceof Shape.Transitions shape
                        ? reader.matrices(Block.of(sheet), shape)
                        : reader.list(Block.of(sheet));
        return new Imported(Map.of(parameter.key(), value), reader.notices);
    }

    /** The sheet's numbers as they lie, for pasting over part of a table. */
    public static List<List<Double>> numbers(Sheet sheet, boolean inPercent) {
        return Block.of(sheet).numbers(inPercent);
    }

    private Value list(Block whole) {
        Block block = whole.width() == 2 && whole.numbersItsRows()
                ? whole.withFirstColumnAsLabels()
                : whole.height() == 2 && whole.numbersItsColumns() ? whole.withFirstRowAsLabels() : whole;
        Optional<Dimension> dimension = parameter.shape().along();
        if (Math.min(block.height(), block.width()) > 1
                || (dimension.isEmpty() && block.height() * block.width() > 1)) {
            throw new BadInputException(
                    "The table has " + block.shape() + ", but " + parameter.key() + " is "
                            + (dimension.isEmpty()
                                    ? "one number."
                                    : "a list: give one row or one column. If its commas are decimal commas, put semicolons between the cells."));
        }
        List<Double> numbers = block.numbers(parameter.percent()).stream()
                .flatMap(List::stream)
                .toList();
        if (dimension.isEmpty() || (numbers.size() == 1 && parameter.shape() instanceof Shape.OneOrEach)) {
            return Value.of(numbers.get(0));
        }
        List<String> labels = block.width() == 1 ? block.rowLabels() : block.columnLabels();
        List<Double> ordered = inOrder(numbers, order(labels, dimension.get()));
        boolean shares = parameter.shape() instanceof Shape.Shares;
        return Value.list(shares ? rescaled(ordered, block.decimals(), parameter.key()) : ordered);
    }

    /** One square matrix or, where there may be one for each aggregate state, several under one another. */
    private Value matrices(Block whole, Shape.Transitions shape) {
        List<Block> readings = new ArrayList<>(List.of(whole));
        if (whole.numbersItsColumns()) {
            readings.add(whole.withFirstRowAsLabels());
        }
        List.copyOf(readings).stream()
                .filter(Block::numbersItsRows)
                .forEach(block -> readings.add(block.withFirstColumnAsLabels()));
        List<Block> fitting = readings.stream()
                .filter(block -> block.height() == block.width()
                        || (shape.per() != null && block.width() > 1 && block.height() % block.width() == 0))
                .toList();
        if (fitting.isEmpty()) {
            // A cell that is not a number says more than the shape does.
            Block plainest = readings.get(readings.size() - 1);
            plainest.numbers(false);
            throw new BadInputException("The table has " + plainest.shape() + ", but " + parameter.key()
                    + " is a square matrix. If its commas are decimal commas, put semicolons between the cells.");
        }
        Block block = fitting.get(0);
        int size = block.width();
        List<List<Double>> numbers = block.numbers(false);
        List<Value> matrices = IntStream.range(0, block.height() / size)
                .mapToObj(m -> matrix(block, numbers.subList(m * size, (m + 1) * size), m * size, shape.dimension()))
                .toList();
        return matrices.size() == 1 ? matrices.get(0) : new Value.Array(matrices);
    }

    private Value matrix(Block block, List<List<Double>> numbers, int firstRow, Dimension dimension) {
        int size = numbers.size();
        List<String> rowLabels =
                block.rowLabels().isEmpty() ? List.of() : block.rowLabels().subList(firstRow, firstRow + size);
        List<Integer> rowOrder = order(rowLabels, dimension);
        List<Integer> columnOrder = order(block.columnLabels(), dimension);
        List<String> down = inOrder(simplified(rowLabels), rowOrder);
        List<String> across = inOrder(simplified(block.columnLabels()), columnOrder);
        if (!down.equals(across) && Set.copyOf(down).equals(Set.copyOf(across))) {
            throw new BadInputException(
                    "The rows and the columns list the states in different orders; put them in the same one.");
        }
        List<List<Double>> rows = inOrder(numbers, rowOrder).stream()
                .map(row -> inOrder(row, columnOrder))
                .toList();
        double slack = 0.02;
        if (rows.stream().allMatch(row -> Math.abs(sum(row) / 100 - 1) < slack)) {
            throw new BadInputException(
                    "The rows sum to 100. If they are percentages, give them percent signs or divide them by 100.");
        }
        List<List<Double>> fitted = IntStream.range(0, size)
                .mapToObj(i -> rescaled(rows.get(i), block.decimals(), parameter.key() + " row " + (firstRow + i + 1)))
                .toList();
        boolean transposed = fitted.stream().anyMatch(row -> Math.abs(sum(row) - 1) > 1e-9)
                && columns(rows).stream().allMatch(column -> Math.abs(sum(column) - 1) < 1e-9);
        if (transposed) {
            throw new BadInputException(
                    "The columns sum to 1 and the rows do not. Each row must be the state that is left: transpose the table.");
        }
        return new Value.Array(fitted.stream().map(Value::list).toList());
    }

    /** Each nonzero entry may be off by half a unit of the last printed place. One decimal is too coarse to tell. */
    private List<Double> rescaled(List<Double> shares, int decimals, String what) {
        double sum = sum(shares);
        double rounding = shares.stream().filter(share -> share != 0).count() * 0.5 * Math.pow(10, -decimals);
        if (Math.abs(sum - 1) <= 1e-9 || decimals < 2 || Math.abs(sum - 1) > rounding + 1e-12) {
            return shares;
        }
        notices.add(what + " sums to " + Format.significant(sum, 10)
                + ", which rounding explains; it was rescaled to sum to 1.");
        return shares.stream().map(share -> share / sum).toList();
    }

    /** Where each state is in the table, if the labels are the model's names or numbers; otherwise as they lie. */
    private List<Integer> order(List<String> labels, Dimension dimension) {
        List<String> given = simplified(labels);
        List<IntFunction<String>> namings =
                List.of(i -> dimension.label(settings, i), i -> Integer.toString(i + 1), Integer::toString);
        return namings.stream()
                .map(naming -> IntStream.range(0, given.size())
                        .mapToObj(i -> given.indexOf(ParameterTable.simplified(naming.apply(i))))
                        .toList())
                .filter(places -> !places.contains(-1) && Set.copyOf(places).size() == places.size())
                .findFirst()
                .orElse(List.of());
    }

    static List<List<Double>> columns(List<List<Double>> rows) {
        return IntStream.range(0, rows.get(0).size())
                .mapToObj(column -> rows.stream().map(row -> row.get(column)).toList())
                .toList();
    }

    private static <T> List<T> inOrder(List<T> items, List<Integer> order) {
        return order.size() == items.size() ? order.stream().map(items::get).toList() : items;
    }

    private static List<String> simplified(List<String> labels) {
        return labels.stream().map(ParameterTable::simplified).toList();
    }

    private static double sum(List<Double> numbers) {
        return numbers.stream().mapToDouble(Double::doubleValue).sum();
    }
}
