package macrolab.exports.paper;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import macrolab.experiment.ChainFacts;
import macrolab.experiment.Dimension;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Model;
import macrolab.experiment.Parameter;
import macrolab.experiment.Settings;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Paper;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.labels.LabelText;
import macrolab.experiment.pages.IncomeUnits;

/** The baseline's calibration, as a paper prints it: its numbers, its lists by state, and its transition matrices. */
public final class CalibrationTables {
    public static final String ID = "calibration";
    private static final int DIGITS = 6;

    private final Model model;
    private final Settings settings;
    private final Paper paper;
    private final List<Parameter> inUse;

    public CalibrationTables(Experiment experiment, Paper paper) {
        this.paper = paper;
        model = experiment.model();
        settings = experiment.baseline().settings();
        inUse = model.parameters().stream()
                .filter(parameter -> parameter.idleBecause(settings).isEmpty()
                        && !parameter.key().equals(IncomeUnits.KEY))
                .toList();
    }

    public List<Table> all() {
        Settings writtenOut = model.writtenOut(settings);
        List<Parameter> lists = model.parameters().stream()
                .filter(parameter -> parameter.idleBecause(writtenOut).isEmpty()
                        && writtenOut.get(parameter).items().size() > 1)
                .toList();
        Map<Dimension, List<Parameter>> byDimension = new LinkedHashMap<>();
        lists.forEach(list -> list.shape()
                .along()
                .ifPresent(along -> byDimension
                        .computeIfAbsent(along, any -> new ArrayList<>())
                        .add(list)));
        List<Table> tables = new ArrayList<>(List.of(numbers()));
        byDimension.forEach((dimension, along) -> tables.add(byState(dimension, along, writtenOut)));
        for (Parameter parameter : lists) {
            if (parameter.shape() instanceof Shape.Transitions shape) {
                tables.addAll(matrices(parameter, shape, writtenOut));
            }
        }
        return tables;
    }

    /** The parameters that have a row in the first table. */
    public List<Parameter> rows() {
        return inUse.stream()
                .filter(parameter -> settings.get(parameter) instanceof Value.Scalar
                        || settings.get(parameter) instanceof Value.Word)
                // How a reform unfolds is part of the calibration only where the baseline sets it for all.
                .filter(parameter -> !(parameter.unfolding()
                                || (parameter.onlyManner() && settings.get(parameter) instanceof Value.Scalar))
                        || !settings.get(parameter).equals(parameter.defaultValue()))
                .toList();
    }

    public static String label(Parameter parameter) {
        return Axis.of(parameter.label(), parameter.unit()).title();
    }

    /** The author's words if they still hold, or else where our default comes from. */
    public String source(Parameter parameter) {
        Value value = settings.get(parameter);
        return Optional.ofNullable(paper.sources().get(parameter.key()))
                .filter(source -> source.value().map(value::equals).orElse(true))
                .map(Paper.Source::text)
                .orElseGet(() -> !value.equals(parameter.defaultValue())
                        ? "Set here"
                        : parameter
                                .provenance()
                                .map(origin -> Format.capitalised(origin.detail()))
                                .orElse("Default"));
    }

    private Table numbers() {
        Table.Builder table = Table.of(ID, "Calibration", note())
                .corner("Parameter")
                .columns(List.of("Symbol", "Value", "Source or target"));
        rows().stream()
                .collect(Collectors.groupingBy(
                        parameter -> parameter.section().title(), LinkedHashMap::new, Collectors.toList()))
                .forEach((section, parameters) -> {
                    table.heading(section);
                    parameters.forEach(parameter -> table.row(
                            Table.Level.ITEM,
                            label(parameter),
                            List.of(
                                    Table.text(LabelText.ofSymbol(parameter.symbol())),
                                    value(parameter),
                                    Table.text(source(parameter)))));
                });
        return table.build();
    }

    private String note() {
        return Stream.of(
                        "Source of the model: " + model.source().replaceFirst("\\.?$", "."),
                        model.departure(settings).map(Model.Departure::sentence).orElse(""),
                        model.period()
                                .map(length -> "A period is " + length + ".")
                                .orElse(""))
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private Table.Cell value(Parameter parameter) {
        if (parameter.shape() instanceof Shape.Choice choice) {
            return Table.text(choice.options().stream()
                    .filter(option -> option.word().equals(settings.word(parameter)))
                    .findFirst()
                    .orElseThrow()
                    .label());
        }
        double number = settings.number(parameter);
        // A discount factor is told by its distance from 1.
        return new Table.Amount(number, Format.significant(number, number > 0.99 && number < 1 ? DIGITS : DIGITS - 2));
    }

    private Table byState(Dimension dimension, List<Parameter> lists, Settings values) {
        String sources = lists.stream()
                .filter(list -> paper.sources().containsKey(list.key()))
                .map(list -> list.label() + ": " + source(list) + ".")
                .collect(Collectors.joining(" "));
        Table.Builder table = Table.of(
                        ID + "-" + dimension.noun().replace(' ', '-') + "s",
                        "Calibration by " + dimension.noun(),
                        sources)
                .corner(Format.capitalised(dimension.noun()))
                .columns(lists.stream()
                        .map(list -> Axis.of(
                                        (list.label() + " " + LabelText.ofSymbol(list.symbol())).strip(), list.unit())
                                .title())
                        .toList());
        for (int state = 0; state < dimension.size(values); state++) {
            List<Integer> place = List.of(state);
            // A list may stop before its last state, whose entry is then 0.
            table.row(
                    Table.Level.ITEM,
                    dimension.label(values, state),
                    lists.stream()
                            .map(list -> values.get(list)
                                    .at(place)
                                    .map(Value::number)
                                    .orElse(0.0))
                            .<Table.Cell>map(number -> new Table.Amount(number, Format.significant(number, DIGITS - 2)))
                            .toList());
        }
        return table.build();
    }

    private static List<Table> matrices(Parameter parameter, Shape.Transitions shape, Settings values) {
        Value value = values.get(parameter);
        String id = ID + "-" + Format.slug(parameter.key());
        Dimension per = shape.per();
        if (per == null || value.depth() < 3) {
            return List.of(matrix(id, parameter.label(), value, shape.dimension(), values));
        }
        return IntStream.range(0, value.items().size())
                .mapToObj(k -> matrix(
                        id + "-" + (k + 1),
                        parameter.label() + ", " + per.label(values, k),
                        value.items().get(k),
                        shape.dimension(),
                        values))
                .toList();
    }

    private static Table matrix(String id, String title, Value matrix, Dimension dimension, Settings values) {
        ChainFacts facts = ChainFacts.of(matrix, dimension, values);
        Table.Builder table = Table.of(
                        id,
                        title,
                        "The chance of moving from a row's state to a column's in one period, and the long-run share and mean stay that follow.")
                .corner("From")
                .columns(IntStream.range(0, matrix.items().size())
                        .mapToObj(to -> dimension.label(values, to))
                        .toList())
                .columns(List.of("Share, %", "Stay, periods"));
        for (int from = 0; from < facts.shares().size(); from++) {
            List<Table.Cell> cells = new ArrayList<>();
            matrix.items().get(from).numbers().forEach(chance -> cells.add(Table.number(chance, chance == 0 ? 0 : 4)));
            cells.add(Table.number(100 * facts.shares().get(from), 1));
            cells.add(Table.number(facts.durations().get(from), 1));
            table.row(Table.Level.ITEM, dimension.label(values, from), cells);
        }
        return table.build();
    }
}
