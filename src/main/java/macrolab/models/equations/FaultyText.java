package macrolab.models.equations;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Measure;
import macrolab.experiment.Model;
import macrolab.experiment.Parameter;
import macrolab.experiment.Problem;
import macrolab.experiment.Progress;
import macrolab.experiment.Report;
import macrolab.experiment.Scenario;
import macrolab.experiment.Settings;
import macrolab.language.text.SourceException;

/** A text that cannot be read. It stands in for a model, so that the text can still be edited, undone and saved. */
final class FaultyText implements Model {
    static final String TITLE = "A model file";
    static final String SOURCE = "Equations in Dynare's language.";

    private final String text;
    private final Problem fault;

    FaultyText(String text, SourceException cause) {
        this.text = text;
        fault = new Problem(
                0, "source", List.of(cause.span().start(), cause.span().end()), cause.located(text));
    }

    @Override
    public Optional<Problem> textFault() {
        return Optional.of(fault);
    }

    @Override
    public Model reading(String other) {
        return EquationsModel.of(other);
    }

    @Override
    public String id() {
        return Scenario.EQUATIONS;
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public String title() {
        return TITLE;
    }

    @Override
    public String source() {
        return SOURCE;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of();
    }

    @Override
    public List<Measure> measures() {
        return List.of();
    }

    @Override
    public List<Problem> check(Settings settings) {
        return List.of(fault);
    }

    @Override
    public Report solve(Experiment experiment, Progress progress, Consumer<Report> preview) {
        throw new BadInputException(fault.message());
    }
}
