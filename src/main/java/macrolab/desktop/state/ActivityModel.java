package macrolab.desktop.state;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Which of a window's background work the status bar speaks of: what is running, or else what last ended. */
public final class ActivityModel {
    private final List<Background<?>> watched = new ArrayList<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private Background<?> current;

    ActivityModel(Background<?> first) {
        current = first;
        watch(first);
    }

    public void watch(Background<?> background) {
        watched.add(background);
        background.state().addListener((property, before, after) -> {
            current = Stream.concat(Stream.of(background), watched.stream())
                    .filter(candidate -> candidate.state().get() instanceof Background.Running)
                    .findFirst()
                    .orElse(background);
            listeners.forEach(Runnable::run);
        });
    }

    public Background<?> current() {
        return current;
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    public void cancelAll() {
        watched.forEach(Background::cancel);
    }
}
