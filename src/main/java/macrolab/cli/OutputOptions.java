package macrolab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Findings;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.exports.ExportFolder;
import macrolab.exports.FileFormat;
import macrolab.files.SafeFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where results go. */
final class OutputOptions {
    @Option(names = "--json", description = "Prints one JSON document instead of tables.")
    boolean json;

    @Option(names = "--out", paramLabel = "DIR", description = "Writes every figure and table into this folder.")
    @Nullable
    Path folder;

    @Option(
            names = "--format",
            paramLabel = "LIST",
            split = ",",
            description = "The files that --out writes: any of svg, png, csv. The default is svg,csv.")
    List<String> formats = new ArrayList<>();

    /** Refuses what would fail only after a long solve. */
    void check() {
        if (folder == null && !formats.isEmpty()) {
            throw new BadInputException("--format needs --out DIR, the folder to write to.");
        }
        formats.forEach(FileFormat::named);
        if (folder != null) {
            SafeFile.createFolder(folder);
        }
    }

    /** Prints findings, says their warnings and writes their files. */
    void present(Findings findings, Supplier<String> asJson, Terminal terminal) {
        terminal.out()
                .print(
                        json
                                ? asJson.get()
                                : new TextPage()
                                        .paragraph(findings.summary())
                                        .tables(findings.exhibits())
                                        .toString());
        terminal.out().flush();
        findings.warnings().forEach(warning -> terminal.tell("Warning. " + warning));
        export(findings.exhibits(), terminal);
    }

    void export(List<Exhibit> exhibits, Terminal terminal) {
        if (folder != null) {
            List<FileFormat> chosen = formats.isEmpty()
                    ? List.of(FileFormat.SVG, FileFormat.CSV)
                    : formats.stream().map(FileFormat::named).distinct().toList();
            int written = ExportFolder.write(folder, exhibits, chosen, new TerminalProgress(terminal));
            terminal.tell("Wrote " + Format.plural(written, "file") + " to " + folder + ".");
        }
    }
}
