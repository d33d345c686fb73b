package macrolab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Spelling;
import macrolab.experiment.exhibits.Composition;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.exports.ExportFolder;
import macrolab.exports.FileFormat;
import macrolab.files.Presets;
import macrolab.files.SafeFile;
import macrolab.files.ScenarioFile;
import macrolab.files.TypedValue;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where results go, and how figures look. They override the scenario's own export settings. */
final class OutputOptions {
    @Option(names = "--json", description = "Prints one JSON document instead of tables.")
    boolean json;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Writes every figure and table into this folder, with the scenario.")
    @Nullable
    Path folder;

    @Option(
            names = "--format",
            paramLabel = "LIST",
            split = ",",
            description = "Any of svg, pdf, png, tex, csv, xlsx. The default is svg,csv.")
    List<String> formats = new ArrayList<>();

    @Option(
            names = "--size",
            paramLabel = "SIZE",
            description = "one-column, two-columns, slide, or centimetres as in 12x8.")
    @Nullable
    String size;

    @Option(names = "--type-size", paramLabel = "POINTS", description = "The size of type in figures.")
    @Nullable
    Double typeSize;

    @Option(names = "--dpi", paramLabel = "N", description = "The resolution of PNG files. The default is 300.")
    @Nullable
    Integer dotsPerInch;

    @Option(names = "--black-and-white", description = "Draws figures without colour.")
    boolean blackAndWhite;

    @Option(names = "--no-captions", description = "Leaves titles and notes off figures and LaTeX tables.")
    boolean noCaptions;

    @Option(names = "--journal", description = "Draws figures as journals do: framed, in black Computer Modern.")
    boolean journal;

    @Option(
            names = "--panels",
            paramLabel = "[COLUMNS:]LIST",
            description = "Adds a figure of these charts, as in 2:lorenz,welfare; repeat it for more.")
    List<String> panels = new ArrayList<>();

    @Option(names = "--byte-order-mark", description = "Starts CSV files with one, which Excel needs.")
    boolean byteOrderMark;

    @Option(
            names = "--style",
            paramLabel = "FILE",
            description = "Takes the export settings from another scenario or export folder.")
    @Nullable
    String styleSource;

    @Option(
            names = "--only",
            paramLabel = "LIST",
            split = ",",
            description = "Exports these figures and tables alone, by the names of their files.")
    List<String> only = new ArrayList<>();

    @Option(names = "--all", description = "Exports every figure and table, though the scenario lists its own.")
    boolean all;

    private ExportStyle style = ExportStyle.DEFAULT;

    /** Settles the export settings, and refuses now what would fail only after a long solve. */
    void prepare(ExportStyle own) {
        ExportStyle saved =
                styleSource == null ? own : Presets.fileOrPreset(styleSource).style();
        boolean styled = !formats.isEmpty()
                || size != null
                || typeSize != null
                || dotsPerInch != null
                || blackAndWhite
                || noCaptions
                || journal
                || byteOrderMark
                || !panels.isEmpty()
                || all
                || !only.isEmpty();
        if (folder == null && styled) {
            throw new BadInputException(
                    "--format and the other options for figures need --out DIR, the folder to write to.");
        }
        Matcher custom = Pattern.compile("([\\d.]+)x([\\d.]+)").matcher(size == null ? "" : size);
        ExportStyle base = size == null || custom.matches()
                ? saved
                : saved.withSize(
                        Spelling.find("size", size, List.of(ExportStyle.Size.values()), ExportStyle.Size::word));
        style = new ExportStyle(
                custom.matches() ? TypedValue.number(custom.group(1), "The width", "") : base.width(),
                custom.matches() ? TypedValue.number(custom.group(2), "The height", "") : base.height(),
                Objects.requireNonNullElse(typeSize, base.typeSize()),
                base.colour() && !blackAndWhite,
                base.captions() && !noCaptions,
                Objects.requireNonNullElse(dotsPerInch, base.dotsPerInch()),
                (formats.isEmpty() ? base.formats() : formats)
                        .stream().map(FileFormat::named).map(FileFormat::ending).toList(),
                base.figures(),
                base.journal() || journal,
                byteOrderMark ? Optional.of(true) : base.byteOrderMark(),
                panels.isEmpty()
                        ? base.panels()
                        : panels.stream().map(OutputOptions::composition).toList(),
                base.paper());
        if (folder != null) {
            SafeFile.createFolder(folder);
            ScenarioFile.placeInExport(folder);
        }
    }

    /** Prints findings, says their warnings and writes their files. */
    void present(
            Experiment experiment,
            List<String> command,
            Findings findings,
            Supplier<String> asJson,
            Terminal terminal) {
        TextPage page = new TextPage().paragraph(experiment.model().caveat()).paragraph(findings.summary());
        terminal.print(json ? asJson.get() : page.tables(findings.exhibits()));
        findings.warnings().forEach(warning -> terminal.tell("Warning. " + warning));
        export(() -> new ExportFolder(experiment, command, findings.exhibits()), terminal);
    }

    void export(Supplier<ExportFolder> contents, Terminal terminal) {
        if (folder != null) {
            terminal.tell(contents.get()
                    .writeAndTell(folder, style, new ExportFolder.Choice(only, all), new TerminalProgress(terminal)));
        }
    }

    private static Composition composition(String text) {
        boolean counted = text.matches("\\d:.*");
        return new Composition(
                "",
                counted ? text.charAt(0) - '0' : 2,
                Stream.of(text.substring(counted ? 2 : 0).split(",", -1))
                        .map(String::strip)
                        .toList());
    }
}
