package macrolab.desktop.shell;

import java.util.List;
import java.util.Map;
import macrolab.desktop.state.Workspace;

/** Four places to start from, in a line above the results. */
final class WaysIn {
    private WaysIn() {}

    static void offer(Workspace workspace, FileActions files) {
        workspace
                .messages()
                .add(new Workspace.Message(
                        "Drag a slider, or start from:",
                        List.of(
                                Map.entry("The 1992 paper", () -> files.openPreset("inflation-6-to-4")),
                                Map.entry("Inflation today", () -> files.openPreset("lifecycle-2021-2023")),
                                Map.entry("How a rate rise works", () -> files.openPreset("hank-rate-rise")),
                                Map.entry("Your own model", files::newModel))));
    }
}
