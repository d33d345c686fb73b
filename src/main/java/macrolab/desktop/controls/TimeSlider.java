package macrolab.desktop.controls;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;

/** Slides through the dates of a timeline. */
public final class TimeSlider extends HBox {
    private final Slider slider = Controls.styled(new Slider(0, 1, 0), Styles.SMALL);
    private final Label date = Controls.label("", "time-label");
    private List<String> dates = List.of();
    private boolean following;

    public TimeSlider(Consumer<String> choose) {
        getStyleClass().add("time-slider");
        getChildren().addAll(Controls.wide(slider), date);
        slider.setBlockIncrement(1);
        slider.setAccessibleText("Date");
        slider.valueProperty().addListener((property, before, position) -> {
            if (!following) {
                choose.accept(dates.get((int) Math.round(position.doubleValue())));
            }
        });
    }

    public void show(List<String> newDates, String current) {
        following = true;
        dates = newDates;
        slider.setMax(dates.size() - 1);
        if (Math.round(slider.getValue()) != dates.indexOf(current)) {
            slider.setValue(dates.indexOf(current));
        }
        date.setText(current);
        slider.setAccessibleHelp(current);
        following = false;
    }
}
