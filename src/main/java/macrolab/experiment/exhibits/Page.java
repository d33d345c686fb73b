package macrolab.experiment.exhibits;

import java.util.List;

/** Panels that belong on one screen; four fit. */
public record Page(String title, List<Panel> panels) {
    public Page {
        panels = List.copyOf(panels);
    }

    public static Page of(String title, Panel... panels) {
        return new Page(title, List.of(panels));
    }
}
