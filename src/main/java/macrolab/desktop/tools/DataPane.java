package macrolab.desktop.tools;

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
import macrolab.accounts.BalanceSheets;
import macrolab.accounts.Budget;
import macrolab.accounts.DataTool;
import macrolab.desktop.controls.Choosers;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Dialogs;
import macrolab.desktop.controls.Forms;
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
import org.kordamp.ikonli.feather.Feather;

/** The form of the two data tools. Each starts on its illustrative sample. */
public final class DataPane extends ToolPane<DataTool.Result> {

    /** Replaces the experiment, unless the user keeps unsaved work. */
    private final Predicate<Document> opened;

    private final ToggleButton sheets = Controls.withId("data-sheets", new ToggleButton("Balance sheets"));
    private final ToggleButton budget = Controls.withId("data-budget", new ToggleButton("Government budget"));
    private final SectorMenu sectors = new SectorMenu(this::ask);
    private final TextField year = Forms.field("data-year", "Year of the matrix and the targets", this::ask);
    private final TextField years = Forms.field("data-years", "Years to average over", this::ask);
    private final Label source = Controls.label("", "hint");
    private final HBox options = Controls.rigid(Forms.row());
    private DataFile holdings = DataFile.BALANCE_SHEETS;
    private DataFile accounts = DataFile.NATIONAL_ACCOUNTS;
    private DataFile recipe = DataFile.RECIPE;

    public DataPane(Workspace workspace, ExhibitContext context, Predicate<Document> opened) {
        super(workspace, DataTool.Result::findings);
        this.opened = opened;

        year.setPromptText("last");
        years.setPromptText("all");
        Controls.explain(years, "Such as 1988-2007");

        sectors.offer(BalanceSheets.sectors(holdings));

        Button open = Controls.button(
                "Open…", Feather.FOLDER, () -> choose("Open data").ifPresent(this::open));
        Button send = Controls.button("data-send", "Calibrate to these", Feather.TARGET, this::send);
        send.getStyleClass().add(Styles.ACCENT);
        send.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> tool.stale().get() || targets().isEmpty(), tool.stale(), tool.answer()));
        layOut(
                context,
                Forms.row(Controls.segments(sheets, budget), open, more(), Controls.spring(), send),
                Controls.hbox("form-row", source, Controls.spring(), options));
        sheets.setSelected(true);
        budget.selectedProperty().subscribe(selected -> turn());
        workspace.onOpenData(this::open);
    }

    private List<Target> targets() {
        return tool.answer().get().map(DataTool.Result::targets).orElse(List.of());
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
        return Choosers.toOpen(source, title, "Tables", Choosers.TABLE_ENDINGS);
    }

    private void saveCopy(DataFile sample) {
        Choosers.toSave(source, "Save a copy", StringUtils.substringBefore(sample.name(), "."), "CSV", List.of("csv"))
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
        tool.forget();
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
        if (budget.isSelected()) {
            String edited = recipe.packed() ? "" : " Recipe: " + name(recipe) + ".";
            source.setText(name(accounts) + ": rows of table, line, year and value." + edited);
            options.getChildren().setAll(new Label("Years"), years);
        } else {
            source.setText(name(holdings) + ": rows of sector, side, instrument and value.");
            options.getChildren().setAll(sectors, new Label("Year"), year);
        }
        ask();
    }

    private static String name(DataFile file) {
        return file.packed() ? "A sample" : String.valueOf(Path.of(file.name()).getFileName());
    }

    private DataTool chosen() {
        if (budget.isSelected()) {
            return new Budget(accounts, recipe, years.getText(), true);
        }
        String typed = year.getText().strip();
        if (!typed.matches("\\d{0,9}")) {
            throw new BadInputException("The year is \"" + Format.brief(typed) + "\"; it must be a whole number.");
        }
        OptionalInt number = typed.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(typed));
        return new BalanceSheets(holdings, sectors.groups(), number, OptionalDouble.empty());
    }

    @Override
    ToolModel.Question<DataTool.Result> question(Experiment open) {
        DataTool data = chosen();
        Experiment beside = data.counterpart(workspace.catalogue(), Optional.of(open));
        return new ToolModel.Question<>(beside, data.command(), (progress, partial) -> data.run(beside, progress));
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
