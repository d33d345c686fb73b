package macrolab.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;

class StandardStreamsTest {
    private static Properties java(Map<String, String> values) {
        Properties properties = new Properties();
        properties.putAll(values);
        return properties;
    }

    @Test
    void errorsKeepTheConsolesCodePageWhenOutputIsRedirected() {
        for (Properties java : List.of(
                java(Map.of("native.encoding", "Cp1252", "sun.stderr.encoding", "cp437")),
                java(Map.of("native.encoding", "Cp1252", "stderr.encoding", "cp437", "stdout.encoding", "Cp1252")))) {
            assertThat(StandardStreams.consoleCodePage("stderr", java)).contains(Charset.forName("cp437"));
            assertThat(StandardStreams.consoleCodePage("stdout", java)).isEmpty();
        }
    }
}
