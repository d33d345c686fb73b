package macrolab.desktop.tools;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Predicate;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import macrolab.accounts.BalanceSheets;
import macrolab.accounts.Budget;
import macrolab.accounts.DataTool;
import macrolab.desktop.controls.Choosers;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Dialogs;
import macrolab.desktop.controls.Forms;
import macrolab.desktop.controls.Screenful;
import macrolab.desktop.results.ExhibitContext;
import macrolab.desktop.state.Mode;
import macrolab.desktop.state.Workspace;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.sweeps.Target;
import macrolab.files.DataFile;
import macrolab.files.Document;
import macrolab.files.SafeFile;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The form of the two data tools. Each starts on its illustrative sample. */
public final class DataPane {
    private static final String[] ENDINGS = {"csv", "tsv", "txt", "xlsx"};

    private final Workspace workspace;
    /** Replaces the experiment, unless the user keeps unsaved work. */
    private final Predicate<Document> opened;

    private final ToggleButton sheets = new ToggleButton("Balance sheets");
    private final ToggleButton budget = new ToggleButton("Government budget");
    private final SectorMenu sectors = new SectorMenu(this::changed);
    private final TextField year = Forms.field("data-year", "Year of the matrix and the targets", this::changed);
    private final TextField years = Forms.field("data-years", "Years to average over", this::changed);
    private final Label source = Controls.label("", "hint");
    private final HBox options = Forms.row();
    private DataFile holdings = DataFile.BALANCE_SHEETS;
    private DataFile accounts = DataFile.NATIONAL_ACCOUNTS;
    private DataFile recipe = DataFile.RECIPE;
    private @Nullable ToolPane<DataTool.Result> pane;

    private DataPane(Workspace workspace, Predicate<Document> opened) {
        this.workspace = workspace;
        this.opened = opened;
        sheets.setId("data-sheets");
        budget.setId("data-budget");
        year.setPromptText("last");
        years.setPromptText("all");
        Controls.explain(years, "Such as 1988-2007");
        options.setMinWidth(Region.USE_PREF_SIZE);
        sectors.offer(BalanceSheets.sectors(holdings));
    }

    public static Screenful create(Workspace workspace, ExhibitContext context, Predicate<Document> opened) {
        DataPane tool = new DataPane(workspace, opened);
        Button send = Controls.button("Calibrate to these", Feather.TARGET, tool::send);
        send.setId("data-send");
        send.getStyleClass().add(Styles.ACCENT);
        VBox form = Forms.form(
                Forms.row(
                        Controls.segments(tool.sheets, tool.budget),
                        Controls.button(
                                "Open…",
                                Feather.FOLDER,
                                () -> tool.choose("Open data").ifPresent(tool::open)),
                        tool.more(),
                        Controls.spring(),
                        send),
                Controls.styled(new HBox(tool.source, Controls.spring(), tool.options), "form-row"));
        ToolPane<DataTool.Result> pane =
                new ToolPane<>(workspace, context, form, tool::question, DataTool.Result::findings);
        send.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> pane.model().stale().get()
                                || pane.model()
                                        .answer()
                                        .get()
                                        .filter(result -> !result.targets().isEmpty())
                                        .isEmpty(),
                        pane.model().stale(),
                        pane.model().answer()));
        tool.pane = pane;
        tool.sheets.setSelected(true);
        tool.budget.selectedProperty().subscribe(selected -> tool.turn());
        workspace.onOpenData(tool::open);
        return pane;
    }

    private MenuButton more() {
        MenuButton more = Controls.iconMenu("Samples and the recipe", Feather.MORE_HORIZONTAL);
        more.getItems()
                .addAll(
                        Controls.item("Read the files again", () -> use(budget.isSelected() ? accounts : holdings)),
                        Controls.item("Show the sample", () -> use(sample())),
                        Controls.item("Save a copy of the sample…", () -> saveCopy(sample())),
                        new SeparatorMenuItem(),
                        Controls.item(
                                "Open a recipe…",
                                () -> choose("Open a recipe").ifPresent(file -> useRecipe(DataFile.of(file)))),
                        Controls.item("Use the usual recipe", () -> useRecipe(DataFile.RECIPE)),
                        Controls.item("Save a copy of the usual recipe…", () -> saveCopy(DataFile.RECIPE)));
        more.getItems().stream().skip(3).forEach(item -> item.visibleProperty().bind(budget.selectedProperty()));
        return more;
    }

    private DataFile sample() {
        return budget.isSelected() ? DataFile.NATIONAL_ACCOUNTS : DataFile.BALANCE_SHEETS;
    }

    private Optional<Path> choose(String title) {
        return Choosers.toOpen(source, title, "Tables", ENDINGS);
    }

    private void saveCopy(DataFile sample) {
        Choosers.toSave(source, "Save a copy", StringUtils.substringBefore(sample.name(), "."), "CSV", "csv")
                .ifPresent(file -> Dialogs.attempt(
                        source,
                        "The file was not saved",
                        () -> SafeFile.write(file, sample.text().getBytes(StandardCharsets.UTF_8))));
    }

    private void open(Path file) {
        (budget.isSelected() ? years : year).clear();
        use(DataFile.of(file));
    }

    /** A file with a fault stays the chosen one, to be read again when it is mended; the tool says what the fault is. */
    private void use(DataFile file) {
        if (budget.isSelected()) {
            accounts = file;
        } else {
            holdings = file;
            sectors.offer(sectorsOf(file));
        }
        requireNonNull(pane).model().forget();
        turn();
    }

    private static List<String> sectorsOf(DataFile file) {
        try {
            return BalanceSheets.sectors(file);
        } catch (BadInputException e) {
            return List.of();
        }
    }

    private void useRecipe(DataFile file) {
        recipe = file;
        use(accounts);
    }

    private void turn() {
        source.setText(
                budget.isSelected()
                        ? name(accounts) + ": rows of table, line, year and value."
                                + (recipe.packed() ? "" : " Recipe: " + name(recipe) + ".")
                        : name(holdings) + ": rows of sector, side, instrument and value.");
        options.getChildren()
                .setAll(
                        budget.isSelected()
                                ? List.of(new Label("Years"), years)
                                : List.of(sectors.node(), new Label("Year"), year));
        changed();
    }

    private static String name(DataFile file) {
        return file.packed() ? "A sample" : String.valueOf(Path.of(file.name()).getFileName());
    }

    private void changed() {
        if (pane != null) {
            pane.ask();
        }
    }

    private DataTool tool() {
        if (budget.isSelected()) {
            return new Budget(accounts, recipe, years.getText(), true);
        }
        String typed = year.getText().strip();
        if (!typed.matches("\\d{0,9}")) {
            throw new BadInputException("The year is \"" + Format.brief(typed) + "\"; it must be a whole number.");
        }
        return new BalanceSheets(
                holdings,
                sectors.groups(),
                typed.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(typed)),
                OptionalDouble.empty());
    }

    private ToolModel.Question<DataTool.Result> question(Experiment open) {
        DataTool tool = tool();
        Experiment beside = tool.counterpart(workspace.catalogue(), Optional.of(open));
        return new ToolModel.Question<>(beside, tool.command(), (progress, partial) -> tool.run(beside, progress));
    }

    /** If another model is open, the one that the data calibrate takes its place. */
    private void send() {
        ToolModel<DataTool.Result> model = requireNonNull(pane).model();
        List<Target> targets =
                model.answer().get().map(DataTool.Result::targets).orElse(List.of());
        model.answered()
                .map(ToolModel.Question::experiment)
                .filter(beside -> beside.model().equals(workspace.editor().now().model())
                        || opened.test(Document.of(beside.scenario())))
                .ifPresent(beside -> {
                    workspace.sentTargets().set(targets);
                    workspace.mode().set(Mode.CALIBRATE);
                });
    }
}
