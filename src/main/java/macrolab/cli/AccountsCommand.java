package macrolab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import macrolab.accounts.BalanceSheets;
import macrolab.accounts.Budget;
import macrolab.accounts.DataTool;
import macrolab.accounts.Groups;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Spelling;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.files.DataFile;
import macrolab.files.Document;
import macrolab.files.Presets;
import macrolab.files.ResultJson;
import macrolab.files.TypedValue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "accounts", description = "Makes calibration targets from balance sheets or national accounts.")
final class AccountsCommand {
    private static final String BESIDE = "The scenario or preset whose baseline the data stand beside.";

    private final Terminal terminal;

    AccountsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** How the sectors of a file are grouped. */
    static final class GroupOptions {
        @Option(
                names = "--households",
                paramLabel = "SECTOR",
                description =
                        "A sector to consolidate into the households; repeat it for each, or give none. Groups that are not given are guessed from the names.")
        List<String> households = new ArrayList<>();

        @Option(names = "--corporate", paramLabel = "SECTOR", description = "The same for the corporations.")
        List<String> corporate = new ArrayList<>();

        @Option(names = "--government", paramLabel = "SECTOR", description = "The same for the government.")
        List<String> government = new ArrayList<>();
    }

    @Command(
            name = "balance-sheets",
            description = "Finds who owes whom from holdings by instrument, and consolidates the sectors.")
    int balanceSheets(
            @Parameters(paramLabel = "FILE", description = "Rows of sector,side,instrument,value; or the word sample.")
                    String file,
            @Mixin GroupOptions groups,
            @Option(
                            names = "--year",
                            paramLabel = "YEAR",
                            description = "The year of the matrix and the targets; the default is the last.")
                    Optional<Integer> year,
            @Option(
                            names = "--gnp",
                            paramLabel = "AMOUNT",
                            description = "GNP, for a file with one year and no row for it.")
                    Optional<String> gnp,
            @Option(names = "--scenario", paramLabel = "SOURCE", description = BESIDE) Optional<String> scenario,
            @Mixin OutputOptions output) {
        DataFile data = DataFile.orSample(file, DataFile.BALANCE_SHEETS);
        Groups named = new Groups(groups.households, groups.corporate, groups.government);
        OptionalInt chosen = year.stream().mapToInt(number -> number).findFirst();
        OptionalDouble product = gnp.stream()
                .mapToDouble(text -> TypedValue.number(text, "--gnp", ""))
                .findFirst();
        return present(new BalanceSheets(data, named, chosen, product), scenario, output);
    }

    @Command(name = "budget", description = "Averages the government's revenues and outlays as shares of GDP.")
    int budget(
            @Parameters(paramLabel = "FILE", description = "Rows of table,line,year,value; or the word sample.")
                    String file,
            @Option(
                            names = "--recipe",
                            paramLabel = "FILE",
                            defaultValue = DataFile.SAMPLE,
                            description = "An edited copy of what \"accounts sample recipe\" prints.")
                    String recipe,
            @Option(
                            names = "--years",
                            paramLabel = "FROM-TO",
                            defaultValue = "",
                            description = "Such as 1988-2007; the default is all.")
                    String years,
            @Option(names = "--partial", description = "Shows the complete items even if others lack a line.")
                    boolean partial,
            @Option(names = "--scenario", paramLabel = "SOURCE", description = BESIDE) Optional<String> scenario,
            @Mixin OutputOptions output) {
        DataFile data = DataFile.orSample(file, DataFile.NATIONAL_ACCOUNTS);
        return present(new Budget(data, DataFile.orSample(recipe, DataFile.RECIPE), years, partial), scenario, output);
    }

    @Command(name = "sample", description = "Prints an illustrative file, or the budget's recipe, to start from.")
    int sample(@Parameters(paramLabel = "NAME", description = "balance-sheets, budget or recipe.") String name) {
        List<Map.Entry<String, DataFile>> samples = List.of(
                Map.entry("balance-sheets", DataFile.BALANCE_SHEETS),
                Map.entry("budget", DataFile.NATIONAL_ACCOUNTS),
                Map.entry("recipe", DataFile.RECIPE));
        DataFile sample =
                Spelling.find("sample", name, samples, Map.Entry::getKey).getValue();
        terminal.print(sample.text());
        return Terminal.SOLVED;
    }

    private int present(DataTool tool, Optional<String> scenario, OutputOptions output) {
        Optional<Document> document = scenario.map(Presets::fileOrPreset);
        Experiment experiment = tool.counterpart(
                terminal.catalogue(), document.map(Document::scenario).map(terminal.catalogue()::experiment));
        String model = experiment.model().id();
        if (document.filter(given -> !given.scenario().model().equals(model)).isPresent()) {
            throw new BadInputException(
                    "--scenario must be of the model \"" + model + "\", which these data calibrate.");
        }
        output.prepare(document.map(Document::style).orElse(ExportStyle.DEFAULT));
        DataTool.Result result = tool.run(experiment, new TerminalProgress(terminal));
        Supplier<String> json = () -> ResultJson.of(experiment.model(), result.findings(), result.details());
        output.present(experiment, tool.command(), result.findings(), json, terminal);
        return Terminal.SOLVED;
    }
}
