package macrolab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.exports.FileFormat;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Isolated("It changes the default locale")
class AnyLocaleTest {
    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void exportsAreTheSameUnderAnyLocale(String tag) {
        Supplier<List<byte[]>> all = () -> Stream.of("welfare", "path-g", "results")
                .map(ExportTest::exhibit)
                .flatMap(exhibit -> Arrays.stream(FileFormat.values())
                        .filter(format -> format.suits(exhibit) && format != FileFormat.PNG)
                        .map(format -> format.render(exhibit, ExportStyle.DEFAULT)))
                .toList();
        List<byte[]> expected = all.get();
        String json = Run.of("run", "higher-bill-rate", "--json").out();
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(all.get()).containsExactlyElementsOf(expected);
            assertThat(Run.of("run", "higher-bill-rate", "--json").out()).isEqualTo(json);
        } finally {
            Locale.setDefault(usual);
        }
    }
}
