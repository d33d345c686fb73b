package macrolab.desktop.shell;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.Region;
import javafx.scene.shape.Polyline;
import javafx.util.Duration;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.editor.DepartureNote;
import macrolab.desktop.state.ActivityModel;
import macrolab.desktop.state.Background;
import macrolab.desktop.state.EditorModel;
import macrolab.desktop.state.Job;
import macrolab.desktop.state.ResultsModel;
import macrolab.desktop.state.Workspace;
import macrolab.experiment.Format;
import macrolab.experiment.Outcome;
import macrolab.experiment.pages.Labels;
import org.controlsfx.control.StatusBar;
import org.kordamp.ikonli.feather.Feather;

/** The status bar with its progress and its Cancel button, and the convergence trace of a long solve. */
final class ActivityView {
    private static final PseudoClass TROUBLE = PseudoClass.getPseudoClass("trouble");
    private static final Duration POLL = Duration.millis(100);

    /** Seconds of running before progress shows, and before the trace does. */
    private static final double NOTICEABLE = 0.15;

    private static final double LONG = 0.6;
    private static final double TRACE_WIDTH = 140;
    private static final double TRACE_HEIGHT = 16;

    private final Workspace workspace;
    private final StatusBar bar = new StatusBar();
    private final ProgressBar progress = Controls.styled(new ProgressBar(), Styles.SMALL);
    private final Label caveat = Controls.label("", "caveat");
    private final Button cancel;
    private final Button again;
    private final Polyline trace = Controls.withId("trace", Controls.styled(new Polyline(), "trace"));
    private final Timeline poller = new Timeline(new KeyFrame(POLL, event -> refresh()));

    ActivityView(Workspace workspace) {
        this.workspace = workspace;
        ActivityModel activity = workspace.activity();
        cancel = Controls.button(
                "cancel", "Cancel", Feather.X, () -> activity.current().cancel());
        cancel.setCancelButton(true);
        Runnable retry = () -> activity.current().retry();
        again = Controls.button("try-again", "Try again", Feather.REFRESH_CW, retry);
        Stream.of(cancel, again).forEach(button -> Controls.styled(button, "compact"));
        progress.setAccessibleText("Progress");
        bar.setId("status");
        Node departure = DepartureNote.of(workspace.editor());
        bar.getRightItems().add(Controls.hbox("status-actions", trace, progress, cancel, again, caveat, departure));
        Controls.explain(trace, "The error that is left, on a logarithmic scale, as the solver works");
        poller.setCycleCount(Animation.INDEFINITE);
        activity.onChange(this::refresh);
        workspace.editor().state().addListener((property, before, after) -> refresh());
        refresh();
    }

    Region bar() {
        return bar;
    }

    private void refresh() {
        Controls.say(caveat, workspace.editor().now().model().caveat());
        Background<?> activity = workspace.activity().current();
        Background.State state = activity.state().get();
        Optional<Job> job = state instanceof Background.Running running ? Optional.of(running.job()) : Optional.empty();
        if (job.isPresent()) {
            poller.play();
        } else {
            poller.stop();
        }
        Optional<Job> noticeable = job.filter(running -> running.seconds() > NOTICEABLE);
        Controls.show(progress, noticeable.isPresent());
        Controls.show(cancel, noticeable.isPresent());
        ResultsModel results = workspace.results();
        boolean searched = activity.equals(results.remedySearch()) && state instanceof Background.Finished;
        boolean solving = searched || activity.equals(results.solver());
        Controls.show(again, state instanceof Background.Cancelled || state instanceof Background.Failed);
        noticeable.ifPresent(running -> {
            progress.setProgress(running.fraction() > 0 ? running.fraction() : ProgressBar.INDETERMINATE_PROGRESS);
            bar.setText(running.doing() + "… " + Format.fixed(running.seconds(), 1) + " s");
        });
        if (job.isEmpty()) {
            progress.setProgress(0);
            bar.setText(describe(searched ? results.solver().state().get() : state, solving));
        }
        bar.pseudoClassStateChanged(
                TROUBLE,
                state instanceof Background.Failed || !workspace.editor().now().valid());
        showTrace(job.filter(running -> running.seconds() > LONG)
                .map(running -> running.trace().errors())
                .orElse(List.of()));
    }

    private void showTrace(List<Double> errors) {
        Controls.show(trace, errors.size() > 1);
        DoubleSummaryStatistics logs = errors.stream().mapToDouble(Math::log).summaryStatistics();
        double span = Math.max(1, logs.getMax() - logs.getMin());
        List<Double> points = new ArrayList<>();
        for (int i = 0; i < errors.size(); i++) {
            points.add(TRACE_WIDTH * i / errors.size());
            points.add(TRACE_HEIGHT * (logs.getMax() - Math.log(errors.get(i))) / span);
        }
        trace.getPoints().setAll(points);
    }

    private String describe(Background.State state, boolean solving) {
        EditorModel.State edited = workspace.editor().now();
        if (!edited.valid()) {
            return "The results wait for the " + (edited.model().textFault().isPresent() ? "text. " : "marked cell. ")
                    + edited.firstProblem();
        } else if (state instanceof Background.Failed failed) {
            return failed.fault().map(fault -> Labels.of(fault, edited.model())).orElse(failed.message());
        } else if (state instanceof Background.Cancelled) {
            return solving && workspace.results().stale().get()
                    ? "Cancelled. The results shown are for earlier settings."
                    : "Cancelled.";
        } else if (state instanceof Background.Finished finished) {
            String time = Format.fixed(Math.max(finished.seconds(), 0.01), finished.seconds() < 1 ? 2 : 1) + " s";
            Optional<Outcome> failure =
                    workspace.result().flatMap(result -> result.report().firstFailure());
            return !solving
                    ? "Finished in " + time
                    : failure.map(outcome -> outcome.status().label() + ": " + outcome.name() + " (" + time + ")")
                            .orElse("Equilibrium found in " + time);
        }
        return "";
    }
}
