package macrolab.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import macrolab.files.cells.FileFault;

/**
 * A user's file of data, or one of the samples packed into the program.
 *
 * @param name a path, or a sample's file name
 */
public record DataFile(String name, boolean packed) {
    public static final DataFile BALANCE_SHEETS = new DataFile("illustrative-balance-sheets.csv", true);
    public static final DataFile NATIONAL_ACCOUNTS = new DataFile("illustrative-national-accounts.csv", true);
    public static final DataFile RECIPE = new DataFile("budget-recipe.csv", true);

    /** The word that stands for a sample on the command line. */
    public static final String SAMPLE = "sample";

    /** The word for the built-in figures of the United States, and their folder among the samples. */
    public static final String US = "us";

    public static DataFile of(Path file) {
        return new DataFile(file.toString(), false);
    }

    /** The file at a path or, for the sample's {@link #word} with no such file, that sample. */
    public static DataFile orSample(String source, DataFile sample) {
        return source.equals(sample.word()) && !Files.isRegularFile(Path.of(source))
                ? sample
                : of(Presets.path(source));
    }

    /** As it is named on the command line. */
    public String word() {
        return !packed ? name : name.startsWith(US + "/") ? US : SAMPLE;
    }

    /** Of a sample. */
    public String text() {
        return Packed.text("samples/" + name).orElseThrow();
    }

    /** Reads it and makes something of it; any fault is said to be in this file. */
    public <T> T parse(List<String> required, List<String> optional, Function<Records, T> parser) {
        Supplier<Records> records = () ->
                packed ? Records.parse(text(), required, optional) : Records.read(Path.of(name), required, optional);
        return FileFault.naming(name, () -> parser.apply(records.get()));
    }

    /** For people: without its folder. */
    public String title() {
        return !packed ? String.valueOf(Path.of(name).getFileName()) : word().equals(US) ? "United States" : "A sample";
    }
}
