package macrolab.desktop.controls;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.animation.PauseTransition;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.Text;
import javafx.util.Duration;
import macrolab.experiment.Once;
import macrolab.experiment.pages.Glossary;

/** Explains the terms of art where the pointer or the focus rests on them. */
public final class Terms {
    private static final Duration REST = Duration.millis(450);

    private final Node owner;
    private final Supplier<Tooltip> tooltip = new Once<>(Terms::tooltip);
    private final PauseTransition resting = new PauseTransition(REST);
    private List<Glossary.Term> offered = List.of();

    private Terms(Node owner) {
        this.owner = owner;
        owner.addEventHandler(MouseEvent.MOUSE_EXITED, event -> offer(List.of(), 0, 0));
        owner.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> offer(List.of(), 0, 0));
        owner.sceneProperty().subscribe(() -> offer(List.of(), 0, 0));
    }

    /** The pointer gets the term that it is on, and the focus all that the label has. */
    public static void in(Label label) {
        under(label, event -> at(label, event).stream().toList());
        onFocus(label, () -> Glossary.in(label.getText()));
    }

    public static void under(Node node, Function<MouseEvent, List<Glossary.Term>> terms) {
        Terms help = new Terms(node);
        node.addEventHandler(
                MouseEvent.MOUSE_MOVED,
                event -> help.offer(terms.apply(event), event.getScreenX(), event.getScreenY() + 16));
    }

    public static void onFocus(Node node, Supplier<List<Glossary.Term>> terms) {
        Terms help = new Terms(node);
        node.setFocusTraversable(true);
        node.focusVisibleProperty()
                .subscribe((before, focused) -> Optional.ofNullable(node.localToScreen(node.getLayoutBounds()))
                        .ifPresent(place ->
                                help.offer(focused ? terms.get() : List.of(), place.getMinX(), place.getMaxY() + 4)));
    }

    public static String told(List<Glossary.Term> terms) {
        return terms.stream().map(Glossary.Term::toString).collect(Collectors.joining("\n\n"));
    }

    private static Optional<Glossary.Term> at(Label label, MouseEvent event) {
        if (!(label.lookup(".text") instanceof Text text)) {
            return Optional.empty();
        }
        Point2D place = text.sceneToLocal(event.getSceneX(), event.getSceneY());
        return text.getLayoutBounds().contains(place)
                ? Glossary.at(text.getText(), text.hitTest(place).getCharIndex())
                : Optional.empty();
    }

    private void offer(List<Glossary.Term> terms, double x, double y) {
        if (!terms.equals(offered)) {
            offered = terms;
            resting.stop();
            tooltip.get().hide();
            resting.setOnFinished(event -> {
                if (owner.getScene() != null && owner.getScene().getWindow().isShowing()) {
                    tooltip.get().setText(told(terms));
                    tooltip.get().show(owner, x, y);
                }
            });
            if (!terms.isEmpty()) {
                resting.play();
            }
        }
    }

    private static Tooltip tooltip() {
        Tooltip tooltip = new Tooltip();
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(420);
        return tooltip;
    }
}
