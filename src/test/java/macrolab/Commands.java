package macrolab;

import java.awt.Rectangle;
import java.awt.Robot;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.io.file.PathUtils;

/** What a user waits for at the prompt, in seconds, for {@link SideBySide}. Each takes the folder of a {@code macrolab}. */
final class Commands {
    /** On a screen of 1440 by 900, this crosses the bars of the last of the four charts. */
    private static final Rectangle LAST_CHART = new Rectangle(1200, 720, 200, 1);

    private static final int BAR_COLOUR = 0xFF0072B2;

    private Commands() {}

    static double run(Path folder) throws Exception {
        return toTheEnd(folder.resolve("macrolab").toString(), "run", "inflation-6-to-4");
    }

    static double firstBuild(Path checkout) throws Exception {
        Path clone = Files.createTempDirectory("macrolab");
        toTheEnd("git", "clone", checkout.toString(), clone.toString());
        double seconds = toTheEnd(clone.resolve("macrolab").toString(), "--version");
        PathUtils.deleteDirectory(clone);
        return seconds;
    }

    /** As a new user, so that no recovery copy or remembered window changes what opens. */
    static double launch(Path folder) throws Exception {
        Path home = Files.createTempDirectory("macrolab");
        ProcessBuilder command = quiet(folder.resolve("macrolab").toString());
        command.environment().put("JAVA_TOOL_OPTIONS", "-Duser.home=" + home);
        Robot screen = new Robot();
        while (showsBars(screen)) {
            screen.delay(10);
        }
        long start = System.nanoTime();
        Process window = command.start();
        while (!showsBars(screen)) {
            if (!window.isAlive() || System.nanoTime() - start > 30e9) {
                window.destroyForcibly();
                throw new IllegalStateException("No chart came from " + folder);
            }
            screen.delay(10);
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        window.destroyForcibly().waitFor();
        PathUtils.deleteDirectory(home);
        return seconds;
    }

    private static boolean showsBars(Robot screen) {
        int[] row = screen.createScreenCapture(LAST_CHART).getRGB(0, 0, LAST_CHART.width, 1, null, 0, LAST_CHART.width);
        return Arrays.stream(row).anyMatch(pixel -> pixel == BAR_COLOUR);
    }

    private static double toTheEnd(String... command) throws Exception {
        long start = System.nanoTime();
        if (quiet(command).start().waitFor() != 0) {
            throw new IllegalStateException(String.join(" ", command) + " failed");
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static ProcessBuilder quiet(String... command) {
        return new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
    }
}
