package macrolab.cli.console;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Properties;
import org.apache.commons.lang3.SystemUtils;

/** Writers for standard output and standard error. Each is UTF-8 unless it goes to a Windows console, which has a code page of its own. */
public final class StandardStreams {
    private StandardStreams() {}

    public static PrintWriter out() {
        return writer(System.out, "stdout");
    }

    public static PrintWriter err() {
        return writer(System.err, "stderr");
    }

    /** One stream may go to the console while the other is redirected, so Java is asked about each. */
    private static PrintWriter writer(OutputStream stream, String name) {
        return consoleCodePage(name, System.getProperties())
                .filter(any -> SystemUtils.IS_OS_WINDOWS)
                .map(codePage -> new PrintWriter(new Legible(stream, codePage)))
                .orElseGet(() -> new PrintWriter(stream, false, StandardCharsets.UTF_8));
    }

    /** JDK 17 names an encoding only for a console. Later ones always do, and give the system's own to a redirected stream. */
    static Optional<Charset> consoleCodePage(String stream, Properties java) {
        return Optional.ofNullable(java.getProperty("sun." + stream + ".encoding"))
                .or(() -> Optional.ofNullable(java.getProperty(stream + ".encoding"))
                        .filter(name -> !name.equals(java.getProperty("native.encoding"))))
                .filter(Charset::isSupported)
                .map(Charset::forName);
    }
}
