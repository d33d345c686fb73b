package macrolab;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import macrolab.cli.Terminal;
import macrolab.desktop.Desktop;
import macrolab.experiment.Catalogue;

/** Does what a first command and a first window do, so that the launchers can archive the classes that those load. */
final class Rehearsal {
    private static final int SECONDS_ALLOWED = 60;

    private Rehearsal() {}

    /** Takes a folder to stand in for the user's. */
    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        Catalogue catalogue = Main.catalogue();
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        CompletableFuture<Void> window =
                CompletableFuture.runAsync(() -> Desktop.rehearse(catalogue, Path.of(arguments[0])));
        Terminal terminal = new Terminal(catalogue, source -> {}, nowhere, nowhere);
        terminal.run("run", "inflation-6-to-4");
        terminal.run("run", "inflation-6-to-4", "--json");
        boolean opened = window.orTimeout(SECONDS_ALLOWED, TimeUnit.SECONDS)
                .handle((done, fault) -> fault == null)
                .join();
        System.exit(opened ? 0 : 1);
    }
}
