package macrolab.desktop.controls;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import macrolab.experiment.Experiment;
import macrolab.experiment.Model;
import macrolab.experiment.Outcome;
import macrolab.experiment.Report;
import macrolab.experiment.pages.Labels;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A result in a sentence, with any warnings under it. */
public final class Headline extends VBox {
    private static final PseudoClass UNSOLVED = PseudoClass.getPseudoClass("unsolved");

    private final Label sentence = Controls.paragraph("", "sentence");
    private final Label reason = Controls.label("", "reason");
    private final Label pinned = Controls.label("", "pinned");
    private final Label warnings = Controls.paragraph("", "warnings");

    private final UnaryOperator<String> worded;

    /** It speaks of the model that the supplier gives at the time. */
    public Headline(Supplier<Model> model) {
        worded = text -> Labels.forKeys(text, model.get());
        getStyleClass().add("headline");
        getChildren().addAll(Controls.vbox("sentence-room", sentence), reason, pinned, warnings);
        Stream.of(sentence, reason).forEach(Terms::in);
        Controls.show(reason, false);
        warnings.setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));

        setMinHeight(Region.USE_PREF_SIZE);
        show("", true, List.of(), 0);
        Controls.show(pinned, false);
    }

    /** Puts something under the sentence. */
    public void attach(Node node) {
        getChildren().add(2, node);
    }

    /** Shows a sentence, marked in a column's colour. */
    public void show(String text, boolean solved, List<String> cautions, int column) {
        sentence.setText(worded.apply(text));
        setStyle(Appearance.colourOf(column));
        pseudoClassStateChanged(UNSOLVED, !solved);
        if (!cautions.isEmpty()) {
            warnings.setText(worded.apply(cautions.get(0))
                    + (cautions.size() > 1 ? " (And " + (cautions.size() - 1) + " more: point here.)" : ""));
            Controls.explain(warnings, worded.apply(String.join("\n\n", cautions)));
        }
        Controls.show(warnings, !cautions.isEmpty());
    }

    public void show(Experiment experiment, Report report, int selected) {
        List<Outcome> outcomes = report.outcomes();
        int column = told(report, selected);
        List<String> cautions = new ArrayList<>();
        for (int other = 0; other < outcomes.size(); other++) {
            if (other != column && !outcomes.get(other).solved()) {
                cautions.add(outcomes.get(other).summary());
            }
        }
        cautions.addAll(report.warnings());
        // Its line stays while it is empty, so that the charts do not jump at a point with no equilibrium.
        reason.setText(experiment.reason(report, column));
        reason.setFocusTraversable(!reason.getText().isEmpty());
        Controls.show(
                reason,
                !reason.getText().isEmpty()
                        || (reason.isVisible() && !outcomes.get(column).solved()));
        show(outcomes.get(column).summary(), outcomes.get(column).solved(), cautions, column);
    }

    public void showPinned(Optional<Report> report, int selected) {
        report.ifPresent(earlier -> pinned.setText(
                "Pinned: " + earlier.outcomes().get(told(earlier, selected)).summary()));
        Controls.show(pinned, report.isPresent());
    }

    /** The selected reform or, with the baseline selected, the first reform. */
    private static int told(Report report, int selected) {
        return report.baseline().solved()
                ? Math.min(Math.max(selected, 1), report.reforms().size())
                : 0;
    }
}
