package macrolab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import macrolab.accounts.AgeProfiles;
import macrolab.accounts.BalanceSheets;
import macrolab.accounts.Budget;
import macrolab.accounts.DataTool;
import macrolab.accounts.Groups;
import macrolab.accounts.History;
import macrolab.accounts.WealthShares;
import macrolab.accounts.sources.Answers;
import macrolab.accounts.sources.UnitedStates;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Scenario;
import macrolab.experiment.Spelling;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.files.DataFile;
import macrolab.files.Document;
import macrolab.files.Presets;
import macrolab.files.ResultJson;
import macrolab.files.SafeFile;
import macrolab.files.ScenarioFile;
import macrolab.files.TypedValue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "accounts",
        description =
                "Reads published data: balance sheets, the budget, wealth by rank and by age, and the history of rates.")
final class AccountsCommand {
    private static final String BESIDE = "The scenario or preset whose baseline the data stand beside.";
    private static final String BUILT_IN = "; or the word sample. The default is us, the built-in figures.";

    private final Terminal terminal;

    AccountsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** The answers to what a file of series leaves open. */
    static final class SeriesOptions {
        @Option(
                names = "--select",
                paramLabel = "COLUMN=VALUE",
                description = "Picks a country or a series; repeat it for more columns.")
        List<String> selections = new ArrayList<>();

        @Option(
                names = "--prices-are",
                paramLabel = "KIND",
                description =
                        "index, annual-rate, period-rate, fraction, previous-year-100, previous-period-100 or since-december.")
        String prices = "";

        @Option(
                names = "--rate-is",
                paramLabel = "KIND",
                description = "annual-rate, which is in percent, fraction, monthly-rate or basis-points.")
        String rate = "";

        @Option(names = "--decimal-mark", paramLabel = "MARK", description = "point or comma.")
        String mark = "";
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
            @Parameters(
                            paramLabel = "PATH",
                            arity = "0..*",
                            defaultValue = DataFile.US,
                            description =
                                    "The Financial Accounts' zip, folder or CSV files, or rows of sector,side,instrument,value"
                                            + BUILT_IN)
                    List<String> files,
            @Mixin GroupOptions groups,
            @Option(
                            names = "--year",
                            paramLabel = "YEAR",
                            description = "The year of the matrix and the targets; the default is the last.")
                    Optional<Integer> year,
            @Option(
                            names = "--gnp",
                            paramLabel = "AMOUNT",
                            description =
                                    "GNP, for a file with one year and no row for it. For the Financial Accounts, in millions.")
                    Optional<String> gnp,
            @Option(names = "--scenario", paramLabel = "SOURCE", description = BESIDE) Optional<String> scenario,
            @Mixin OutputOptions output) {
        List<DataFile> data = named(files, DataFile.BALANCE_SHEETS, UnitedStates.FINANCIAL_ACCOUNTS);
        Groups named = new Groups(groups.households, groups.corporate, groups.government);
        OptionalInt chosen = year.stream().mapToInt(number -> number).findFirst();
        OptionalDouble product = gnp.stream()
                .mapToDouble(text -> TypedValue.number(text, "--gnp", ""))
                .findFirst();
        return present(
                new BalanceSheets(data.get(0), named, chosen, product, data.subList(1, data.size())), scenario, output);
    }

    @Command(name = "budget", description = "Averages the government's revenues and outlays as shares of GDP.")
    int budget(
            @Parameters(
                            paramLabel = "FILE",
                            arity = "0..*",
                            defaultValue = DataFile.US,
                            description = "BEA's tables or workbooks, or rows of table,line,year,value" + BUILT_IN)
                    List<String> files,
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
        List<DataFile> data = named(files, DataFile.NATIONAL_ACCOUNTS, UnitedStates.NATIONAL_ACCOUNTS);
        return present(
                new Budget(
                        data.get(0),
                        DataFile.orSample(recipe, DataFile.RECIPE),
                        years,
                        partial,
                        data.subList(1, data.size())),
                scenario,
                output);
    }

    @Command(
            name = "history",
            description = "Lists annual inflation and the bill rate, and makes the scenario that follows them.")
    int history(
            @Option(
                            names = "--years",
                            paramLabel = "FROM-TO",
                            defaultValue = "",
                            description = "Such as 1979-1986; the default is all.")
                    String years,
            @Option(
                            names = "--prices",
                            paramLabel = "FILE",
                            defaultValue = DataFile.US,
                            description = "A price index or inflation by date. The default is U.S. consumer prices.")
                    String prices,
            @Option(
                            names = "--rate",
                            paramLabel = "FILE",
                            defaultValue = DataFile.US,
                            description = "A short interest rate by date. The default is the U.S. three-month bill.")
                    String rate,
            @Option(
                            names = "--lasting",
                            description =
                                    "Policy then stays at the means of the next five years, instead of going back.")
                    boolean lasting,
            @Mixin SeriesOptions series,
            @Option(names = "--save", paramLabel = "FILE", description = "Writes the scenario.") Optional<Path> save,
            @Option(
                            names = "--scenario",
                            paramLabel = "SOURCE",
                            description = "The scenario or preset whose calibration the replay has.")
                    Optional<String> scenario,
            @Option(
                            names = "--model",
                            paramLabel = "ID",
                            description = "banking, or lifecycle. The default is the scenario's, or else banking.")
                    Optional<String> model,
            @Mixin OutputOptions output) {
        Optional<Document> document = scenario.map(Presets::fileOrPreset)
                .or(() -> model.map(id -> Document.of(Scenario.of(id, Map.of(), List.of()))));
        if (model.isPresent() && !document.orElseThrow().scenario().model().equals(model.get())) {
            throw new BadInputException("--scenario is not of the model that --model names.");
        }
        History history = new History(
                DataFile.orSample(prices, UnitedStates.PRICES_AND_RATES),
                DataFile.orSample(rate, UnitedStates.PRICES_AND_RATES),
                years,
                lasting,
                Answers.of(series.selections, series.prices, series.rate, series.mark));
        save.ifPresent(file -> {
            SafeFile.requireApart(file, Stream.concat(Stream.of(prices, rate), scenario.stream()));
            Experiment replay = history.replay(counterpart(history, document));
            ScenarioFile.write(file, Document.of(replay.scenario()), replay.model());
            terminal.tell("Wrote " + file + ".");
        });
        return presentBeside(history, document, output);
    }

    @Command(name = "wealth", description = "Shows who holds the wealth, from the Distributional Financial Accounts.")
    int wealth(
            @Parameters(
                            paramLabel = "PATH",
                            defaultValue = DataFile.US,
                            description =
                                    "Their zip, or its file of net worth by wealth. The default is us, the built-in figures.")
                    String file,
            @Option(names = "--year", paramLabel = "YEAR", description = "The default is the last.")
                    Optional<Integer> year,
            @Mixin OutputOptions output) {
        return present(
                new WealthShares(
                        DataFile.orSample(file, UnitedStates.WEALTH_SHARES),
                        year.stream().mapToInt(number -> number).findFirst()),
                Optional.empty(),
                output);
    }

    @Command(name = "ages", description = "Shows households' balance sheets by age beside the life-cycle economy's.")
    int ages(
            @Parameters(
                            paramLabel = "PATH",
                            defaultValue = DataFile.US,
                            description =
                                    "The Distributional Financial Accounts' zip, or its detailed file by age. The default is us, the built-in figures.")
                    String file,
            @Option(names = "--year", paramLabel = "YEAR", description = "The default is the last.")
                    Optional<Integer> year,
            @Option(names = "--scenario", paramLabel = "SOURCE", description = BESIDE) Optional<String> scenario,
            @Mixin OutputOptions output) {
        return present(
                new AgeProfiles(
                        DataFile.orSample(file, UnitedStates.WEALTH_BY_AGE),
                        year.stream().mapToInt(number -> number).findFirst()),
                scenario,
                output);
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

    private static List<DataFile> named(List<String> words, DataFile sample, DataFile builtIn) {
        return words.stream()
                .map(word -> DataFile.orSample(word, word.equals(DataFile.US) ? builtIn : sample))
                .toList();
    }

    private Experiment counterpart(DataTool tool, Optional<Document> document) {
        Experiment experiment = tool.counterpart(
                terminal.catalogue(), document.map(Document::scenario).map(terminal.catalogue()::experiment));
        String model = experiment.model().id();
        if (document.filter(given -> !given.scenario().model().equals(model)).isPresent()) {
            throw new BadInputException(
                    "--scenario must be of the model \"" + model + "\", which these data calibrate.");
        }
        return experiment;
    }

    private int present(DataTool tool, Optional<String> scenario, OutputOptions output) {
        return presentBeside(tool, scenario.map(Presets::fileOrPreset), output);
    }

    private int presentBeside(DataTool tool, Optional<Document> document, OutputOptions output) {
        Experiment experiment = counterpart(tool, document);
        output.prepare(document.map(Document::style).orElse(ExportStyle.DEFAULT));
        DataTool.Result result = tool.run(experiment, new TerminalProgress(terminal));
        Supplier<String> json = () -> ResultJson.of(experiment.model(), result.findings(), result.details());
        output.present(experiment, tool.command(), result.findings(), json, terminal);
        return Terminal.SOLVED;
    }
}
