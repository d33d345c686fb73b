package macrolab.desktop.tools;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import macrolab.accounts.AgeProfiles;
import macrolab.accounts.BalanceSheets;
import macrolab.accounts.Budget;
import macrolab.accounts.DataTool;
import macrolab.accounts.History;
import macrolab.accounts.WealthShares;
import macrolab.accounts.sources.Answers;
import macrolab.accounts.sources.Kind;
import macrolab.accounts.sources.Lists;
import macrolab.desktop.controls.Choosers;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Dialogs;
import macrolab.desktop.controls.Forms;
import macrolab.desktop.results.ExhibitContext;
import macrolab.desktop.results.SpanBrush;
import macrolab.desktop.state.Background;
import macrolab.desktop.state.Mode;
import macrolab.desktop.state.Workspace;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Scenario;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.sweeps.Target;
import macrolab.files.DataFile;
import macrolab.files.Document;
import macrolab.files.cells.DecimalMark;
import macrolab.files.series.Choosing;
import org.apache.commons.lang3.StringUtils;
import org.kordamp.ikonli.feather.Feather;

/** The form of the data tools. Each starts on the United States. */
public final class DataPane extends ToolPane<DataTool.Result> {

    private static final Map<Kind, DataFile> SAMPLES =
            Map.of(Kind.BALANCE_SHEETS, DataFile.BALANCE_SHEETS, Kind.NATIONAL_ACCOUNTS, DataFile.NATIONAL_ACCOUNTS);
    private static final String FIRST_EPISODE = "1973-1982";

    /** Replaces the experiment, unless the user keeps unsaved work. */
    private final Predicate<Document> opened;

    private final Map<Kind, ToggleButton> tabs = new LinkedHashMap<>();
    private final SectorMenu sectors = new SectorMenu(this::ask);
    private final TextField episode = Forms.field("data-episode", "Years to replay", this::ask);
    private final CheckBox lasting = Controls.withId("data-lasting", new CheckBox("Lasting"));
    private final TextField year = Forms.field("data-year", "Year of the tables and the targets", this::ask);
    private final TextField years = Forms.field("data-years", "Years to average over", this::ask);
    private final SeriesPreview prices = new SeriesPreview(Choosing.PRICES, this::ask);
    private final SeriesPreview rate = new SeriesPreview(Choosing.RATE, this::ask);
    private final CheckBox decimalCommas = Controls.withId("data-decimal-commas", new CheckBox("Decimal commas"));
    private final Label source = Controls.paragraph("", "hint");
    private final HBox options = Controls.rigid(Forms.row());
    private final Button send = Controls.button("data-send", "Calibrate to these", Feather.TARGET, this::send);
    private final Button replay = Controls.button("data-replay", "Replay these years", Feather.PLAY, this::replay);
    private final ObjectProperty<DataFiles> files = new SimpleObjectProperty<>(DataFiles.UNITED_STATES);
    private final Background<DataFiles> reader = new Background<>(this::receive);

    private String followed = "";

    public DataPane(Workspace workspace, ExhibitContext context, Predicate<Document> opened) {
        super(workspace, DataTool.Result::findings);
        this.opened = opened;
        tab(Kind.SERIES, "data-history", "History");
        tab(Kind.BALANCE_SHEETS, "data-sheets", "Balance sheets");
        tab(Kind.NATIONAL_ACCOUNTS, "data-budget", "Budget");
        tab(Kind.WEALTH_SHARES, "data-wealth", "Wealth");
        tab(Kind.WEALTH_BY_AGE, "data-ages", "Ages");
        episode.setText(FIRST_EPISODE);
        year.setPromptText("last");
        for (TextField span : List.of(years, episode)) {
            span.setPromptText("all");
            Controls.styled(span, "span-field");
        }
        Controls.explain(years, "Such as 1988-2007");
        Controls.explain(episode, "Type the years, or drag across the chart");
        Controls.explain(lasting, "Policy then stays at the means of the next five years, instead of going back");
        lasting.setOnAction(event -> ask());
        decimalCommas.setAllowIndeterminate(true);
        decimalCommas.setIndeterminate(true);
        decimalCommas.setOnAction(event -> ask());
        Controls.explain(decimalCommas, "With a dash, each file's own numbers decide");
        Stream.of(send, replay).forEach(button -> button.getStyleClass().add(Styles.ACCENT));
        replay.disableProperty().bind(tool.stale());
        send.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> tool.stale().get() || targets().isEmpty(), tool.stale(), tool.answer()));
        List<String> endings =
                Stream.concat(Choosers.TABLE_ENDINGS.stream(), Stream.of("zip")).toList();
        Runnable choose = () -> open(Choosers.severalToOpen(source, "Open data", "Tables and archives", endings));
        Button open = Controls.button("Open…", Feather.FOLDER, choose);
        layOut(
                context.brushing(new SpanBrush(History.CHART, this::brushed)),
                Forms.row(
                        Controls.segments(tabs.values().toArray(ToggleButton[]::new)),
                        open,
                        more(),
                        Controls.spring(),
                        replay,
                        send),
                Controls.hbox("form-row", source, Controls.spring(), options),
                prices.node(),
                rate.node());
        workspace.activity().watch(reader);
        workspace.onOpenData(this::open);
        files.subscribe(this::turn);
    }

    private void tab(Kind kind, String id, String label) {
        ToggleButton tab = Controls.withId(id, new ToggleButton(label));
        tab.selectedProperty()
                .addListener((property, before, selected) ->
                        files.set(selected ? files.get().showing(kind) : files.get()));
        tabs.put(kind, tab);
    }

    private Kind shown() {
        return files.get().shown();
    }

    private List<Target> targets() {
        return tool.answer().get().map(DataTool.Result::targets).orElse(List.of());
    }

    private MenuButton more() {
        List<MenuItem> always = List.of(
                Controls.item(
                        "Open a folder…",
                        () -> open(Choosers.folder(source, "Open a folder of data").stream()
                                .toList())),
                Controls.item("Read the files again", () -> use(files.get().of(shown()))),
                Controls.item("Show the United States", () -> use(DataFiles.UNITED_STATES.of(shown()))));
        List<MenuItem> sample = List.of(
                Controls.item("Show the sample", () -> use(List.of(sample()))),
                Controls.item("Save a copy of the sample…", () -> saveCopy(sample())));
        List<MenuItem> recipe = List.of(
                Controls.item("Use the usual recipe", () -> use(List.of(DataFile.RECIPE))),
                Controls.item("Save a copy of the usual recipe…", () -> saveCopy(DataFile.RECIPE)));
        sample.forEach(item -> item.visibleProperty().bind(files.map(now -> SAMPLES.containsKey(now.shown()))));
        recipe.forEach(item -> item.visibleProperty().bind(files.map(now -> now.shown() == Kind.NATIONAL_ACCOUNTS)));
        MenuButton more = Controls.iconMenu("Folders, samples and the recipe", Feather.MORE_HORIZONTAL);
        Stream.of(always, sample, recipe).forEach(more.getItems()::addAll);
        return more;
    }

    private DataFile sample() {
        return requireNonNull(SAMPLES.get(shown()));
    }

    private void saveCopy(DataFile sample) {
        String name = StringUtils.substringBefore(sample.name(), ".");
        Choosers.save(
                source, "Save a copy", name, "CSV", "csv", () -> sample.text().getBytes(StandardCharsets.UTF_8));
    }

    private void open(List<Path> paths) {
        if (!paths.isEmpty()) {
            use(paths.stream().map(DataFile::of).toList());
        }
    }

    private void use(List<DataFile> chosen) {
        DataFiles before = files.get();
        reader.start((progress, partial) -> before.opening(chosen));
    }

    /** Other files may not have the years that were typed. */
    private void receive(DataFiles read) {
        boolean others = !read.of(read.shown()).equals(files.get().of(read.shown()));
        if (others && read.shown() != Kind.SERIES) {
            (read.shown() == Kind.NATIONAL_ACCOUNTS ? years : year).clear();
        } else if (others) {
            episode.clear();
        }
        tool.forget();
        files.set(read);
        ask();
    }

    private void turn(DataFiles now) {
        Kind kind = now.shown();
        requireNonNull(tabs.get(kind)).setSelected(true);
        sectors.offer(now.sectors());
        DataFile recipe = now.first(Kind.RECIPE);
        String edited = kind != Kind.NATIONAL_ACCOUNTS || recipe.packed() ? "" : " Recipe: " + recipe.title() + ".";
        source.setText(Lists.brief(
                        now.of(kind).stream().map(DataFile::title).distinct().toList()) + "." + edited + " "
                + kind.where());
        options.getChildren()
                .setAll(
                        switch (kind) {
                            case SERIES -> List.of(decimalCommas, lasting, new Label("Years"), episode);
                            case BALANCE_SHEETS -> List.of(sectors, new Label("Year"), year);
                            case WEALTH_SHARES, WEALTH_BY_AGE -> List.of(new Label("Year"), year);
                            case NATIONAL_ACCOUNTS, RECIPE -> List.of(new Label("Years"), years);
                        });
        List<DataFile> series = now.of(Kind.SERIES);
        prices.use(Optional.of(series.get(0)).filter(any -> kind == Kind.SERIES));
        rate.use(Optional.of(series.get(1)).filter(any -> kind == Kind.SERIES));
        Controls.show(decimalCommas, !series.stream().allMatch(DataFile::packed));
        Controls.show(replay, kind == Kind.SERIES);
        Controls.show(send, SAMPLES.containsKey(kind) || kind == Kind.WEALTH_BY_AGE);
        ask();
    }

    private void brushed(double from, double to) {
        tool.answer()
                .get()
                .flatMap(result -> result.findings().exhibits().stream().findFirst())
                .filter(LineFigure.class::isInstance)
                .ifPresent(chart -> {
                    DoubleSummaryStatistics drawn =
                            ((LineFigure) chart).lines().get(0).x().stream().summaryStatistics();
                    episode.setText(DoubleStream.of(from, to)
                            .sorted()
                            .mapToObj(end -> Format.fixed(Math.max(drawn.getMin(), Math.min(drawn.getMax(), end)), 0))
                            .distinct()
                            .collect(Collectors.joining("-")));
                    ask();
                });
    }

    private History history() {
        List<DataFile> series = files.get().of(Kind.SERIES);
        DecimalMark mark = decimalCommas.isIndeterminate()
                ? DecimalMark.UNCLEAR
                : decimalCommas.isSelected() ? DecimalMark.COMMA : DecimalMark.POINT;
        Answers answers = new Answers(
                Stream.concat(prices.selection(), rate.selection()).toList(), prices.quantity(), rate.quantity(), mark);
        return new History(series.get(0), series.get(1), episode.getText(), lasting.isSelected(), answers);
    }

    private DataTool chosen() {
        DataFiles now = files.get();
        Kind kind = now.shown();
        return switch (kind) {
            case SERIES -> history();
            case BALANCE_SHEETS ->
                new BalanceSheets(now.first(kind), sectors.groups(), year(), OptionalDouble.empty(), now.rest(kind));
            case WEALTH_SHARES -> new WealthShares(now.first(kind), year());
            case WEALTH_BY_AGE -> new AgeProfiles(now.first(kind), year());
            case NATIONAL_ACCOUNTS, RECIPE ->
                new Budget(now.first(kind), now.first(Kind.RECIPE), years.getText(), true, now.rest(kind));
        };
    }

    private OptionalInt year() {
        String typed = year.getText().strip();
        if (!typed.matches("\\d{0,9}")) {
            throw new BadInputException("The year is \"" + Format.brief(typed) + "\"; it must be a whole number.");
        }
        return typed.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(typed));
    }

    /** A replay that is open has its own years marked, until the user picks others. */
    @Override
    public void setShown(boolean shown) {
        Scenario open = workspace.editor().now().draft().scenario();
        String replayed = History.yearsReplayedBy(open);
        if (shown && !replayed.isEmpty() && !replayed.equals(followed)) {
            episode.setText(replayed);
            lasting.setSelected(open.reforms().get(0).changes().containsKey("inflation"));
        }
        followed = shown ? replayed : followed;
        super.setShown(shown);
    }

    @Override
    ToolModel.Question<DataTool.Result> question(Experiment open) {
        DataTool data = chosen();
        if (data instanceof History history) {
            Stream.of(prices, rate).forEach(preview -> preview.refresh(history.answers()));
        }
        Experiment beside = data.counterpart(workspace.catalogue(), Optional.of(open));
        return new ToolModel.Question<>(beside, data.command(), (progress, partial) -> data.run(beside, progress));
    }

    private void replay() {
        tool.answered()
                .ifPresent(asked -> Dialogs.attempt(source, "These years cannot be replayed", () -> {
                    if (opened.test(
                            Document.of(history().replay(asked.experiment()).scenario()))) {
                        workspace.mode().set(Mode.RESULTS);
                    }
                }));
    }

    /** If another model is open, the one that the data calibrate takes its place. */
    private void send() {
        List<Target> targets = targets();
        tool.answered()
                .map(ToolModel.Question::experiment)
                .filter(beside -> beside.model().equals(workspace.editor().now().model())
                        || opened.test(Document.of(beside.scenario())))
                .ifPresent(beside -> {
                    workspace.sentTargets().set(targets);
                    workspace.mode().set(Mode.CALIBRATE);
                });
    }
}
