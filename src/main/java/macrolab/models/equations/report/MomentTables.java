package macrolab.models.equations.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Chart;
import macrolab.language.contents.ModelFile;
import macrolab.language.contents.Simulation;
import macrolab.models.equations.solver.Cycles;

/** The second moments of the charted variables. */
final class MomentTables {
    /** More shocks than this are gathered in one column. */
    private static final int MOST_SHOCKS = 8;

    private static final int MOST_CORRELATED = 10;

    private final ModelFile file;
    private final Display display;
    private final Cases<Cycles> cases;

    MomentTables(ModelFile file, Display display, Cases<Cycles> cases) {
        this.file = file;
        this.display = display;
        this.cases = cases.where(drawn -> !drawn.value().shocks().isEmpty());
    }

    List<Panel> panels() {
        return List.of(
                deviations(),
                persistence(),
                byCase("Correlations", this::correlations),
                byCase("Variance decomposition", this::decomposition));
    }

    private Panel deviations() {
        Table.Builder table = Table.of(
                        "deviations", "Standard deviations", method() + " A variable with a unit root has none.")
                .columns(Drawn.names(cases.all()));
        for (int variable : display.charted()) {
            String unit = display.change(variable, 1).unit();
            table.row(
                    Table.Level.ITEM,
                    display.label(variable) + (unit.isEmpty() ? "" : ", " + unit),
                    unit.isEmpty() ? 4 : 2,
                    Drawn.values(cases.all()),
                    cycles -> display.change(variable, cycles.steady().variables()[variable])
                            .of(cycles.deviation(variable)));
        }
        return Panel.of(table.build());
    }

    private Panel persistence() {
        Cases.Columns<Cycles> table =
                cases.table("autocorrelations", "Autocorrelations", "With the " + display.period() + " before.");
        display.charted()
                .forEach(variable ->
                        table.row(display.label(variable), 3, cycles -> cycles.correlation(variable, variable, 1)));
        return table.panel();
    }

    private Table correlations(Drawn<Cycles> drawn) {
        List<Integer> variables =
                display.charted().stream().limit(MOST_CORRELATED).toList();
        Table.Builder table = Table.of(
                        id("correlations", drawn),
                        title("Correlations", drawn),
                        "Within the same " + display.period() + ".")
                .columns(variables.stream()
                        .map(variable -> file.variables().get(variable).name())
                        .toList());
        variables.forEach(row -> table.row(
                Table.Level.ITEM,
                file.variables().get(row).name(),
                2,
                variables,
                column -> drawn.value().correlation(row, column, 0)));
        return table.build();
    }

    private Table decomposition(Drawn<Cycles> drawn) {
        Cycles cycles = drawn.value();
        List<double[]> shares =
                display.charted().stream().map(cycles::varianceShares).toList();
        ToDoubleFunction<Integer> importance = k -> shares.stream()
                .mapToDouble(row -> row[k])
                .filter(Double::isFinite)
                .sum();
        List<Integer> shown = IntStream.range(0, cycles.shocks().size())
                .boxed()
                .sorted(Comparator.comparingDouble(importance).reversed())
                .limit(MOST_SHOCKS)
                .sorted()
                .toList();
        boolean others = shown.size() < cycles.shocks().size();
        String note = "Percent of each variable's variance."
                + (cycles.correlated() ? " What correlated shocks share goes to the one declared first." : "");
        Table.Builder table = Table.of(
                        id("variance-decomposition", drawn), title("Variance decomposition", drawn), note)
                .columns(shown.stream()
                        .map(k -> file.shocks().get(cycles.shocks().get(k)).name())
                        .toList())
                .columns(others ? List.of("Others") : List.of());
        for (int row = 0; row < shares.size(); row++) {
            double[] ofRow = shares.get(row);
            List<Double> cells =
                    new ArrayList<>(shown.stream().map(k -> ofRow[k]).toList());
            if (others) {
                cells.add(1 - cells.stream().mapToDouble(Double::doubleValue).sum());
            }
            table.row(Table.Level.ITEM, display.label(display.charted().get(row)), 1, cells, share -> 100 * share);
        }
        return table.build();
    }

    private Panel byCase(String title, Function<Drawn<Cycles>, Table> table) {
        return Chart.views(title, cases.all(), Drawn::name, table);
    }

    private static String id(String kind, Drawn<Cycles> drawn) {
        return drawn.ink().colour() == 0 ? kind : kind + "-" + drawn.ink().colour();
    }

    private String title(String kind, Drawn<Cycles> drawn) {
        return cases.size() == 1 ? kind : kind + ": " + drawn.name();
    }

    private String method() {
        Simulation simulation = file.simulation();
        if (simulation.smoothing() > 0) {
            return "Exact to first order, after a Hodrick–Prescott filter of " + Format.count(simulation.smoothing())
                    + ".";
        }
        return simulation.band().isEmpty()
                ? "Exact to first order, with no filter."
                : "Exact to first order, after the file's band-pass filter.";
    }
}
