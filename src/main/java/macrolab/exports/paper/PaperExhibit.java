package macrolab.exports.paper;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import macrolab.charts.Drawing;
import macrolab.charts.Plate;
import macrolab.charts.Png;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Model;
import macrolab.experiment.Spelling;
import macrolab.experiment.exhibits.Composition;
import macrolab.experiment.exhibits.DerivedViews;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.ListedExhibit;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.labels.OwnSymbols;
import macrolab.experiment.labels.Renaming;
import macrolab.exports.FileFormat;
import macrolab.files.Latex;
import macrolab.files.LatexTable;

/**
 * An entry of a paper's list, made from the results.
 *
 * @param parts its table or chart, or the charts of its panels, cut down and with the author's names
 * @param style the scenario's, with the entry's own look and edits
 */
public record PaperExhibit(ListedExhibit entry, List<Exhibit> parts, ExportStyle style, String caveat) {
    /** What is not among the results is bad input, which names the entry. */
    public static PaperExhibit of(ListedExhibit entry, List<Exhibit> results, Model model, ExportStyle shared) {
        try {
            List<Exhibit> sources = sources(entry, results);
            requireApplicable(entry, sources);
            List<Exhibit> cut = sources.get(0) instanceof Table table
                    ? List.of(ChosenParts.ofTable(table, entry.parts(), model))
                    : ChosenParts.ofFigures(sources, entry.parts().series());
            ExportStyle style = entry.look().applyTo(shared);
            return new PaperExhibit(
                    entry,
                    cut.stream()
                            .map(part -> Renaming.of(part, shared.paper().names()))
                            .toList(),
                    cut.size() == 1 ? style.withEdits(cut.get(0).id(), entry.edits()) : style,
                    model.caveat());
        } catch (BadInputException e) {
            throw new BadInputException("In the exhibit " + entry.name() + ": " + e.getMessage());
        }
    }

    /** What an entry shows, whole and under our names. */
    public static List<Exhibit> sources(ListedExhibit entry, List<Exhibit> results) {
        boolean single = entry.shown().size() == 1;
        List<Exhibit> candidates = DerivedViews.added(results);
        List<Exhibit> sources = entry.shown().stream()
                .map(id -> Spelling.find("chart or table", id, candidates, Exhibit::id))
                .toList();
        if (!single && sources.stream().anyMatch(Table.class::isInstance)) {
            throw new BadInputException("A table cannot be a panel; list it by itself.");
        }
        return sources;
    }

    /** A setting that would do nothing is a slip. */
    private static void requireApplicable(ListedExhibit entry, List<Exhibit> sources) {
        ListedExhibit.Parts parts = entry.parts();
        boolean table = sources.get(0) instanceof Table;
        ExportStyle.Edits captionAlone =
                new ExportStyle.Edits(entry.edits().title(), "", "", ExportStyle.Limits.NONE, ExportStyle.Limits.NONE);
        if (table && !parts.series().isEmpty()) {
            throw new BadInputException("A table has no series; choose its rows and columns.");
        } else if (!table
                && (!parts.rows().isEmpty()
                        || !parts.columns().isEmpty()
                        || parts.digits().isPresent())) {
            throw new BadInputException(
                    "A chart has no rows, columns or digits; choose its series, and for panels set \"across\".");
        } else if ((table || sources.size() > 1) && !entry.edits().equals(captionAlone)) {
            throw new BadInputException(
                    "Axis labels and ranges are for a single chart. Set those of a panel under \"figures\".");
        }
    }

    /** By file name. */
    public Map<String, Supplier<byte[]>> files() {
        List<FileFormat> suitable = style.formats().stream()
                .map(FileFormat::named)
                .filter(format -> parts.size() > 1 ? format.draws() : format.suits(parts.get(0)))
                .distinct()
                .toList();
        List<FileFormat> formats =
                !suitable.isEmpty() ? suitable : List.of(isTable() ? FileFormat.TEX : FileFormat.PDF);
        Map<String, Supplier<byte[]>> files = new LinkedHashMap<>();
        formats.forEach(format -> files.put(entry.name() + "." + format.ending(), () -> render(format)));
        // Without captions the note would otherwise be lost.
        if (!style.captions()) {
            Stream.of(FileFormat.TEX, FileFormat.PDF, FileFormat.PNG)
                    .filter(formats::contains)
                    .findFirst()
                    .ifPresent(format -> files.put(
                            entry.name() + ListedExhibit.FLOAT + ".tex",
                            () -> floating(format).getBytes(StandardCharsets.UTF_8)));
        }
        return files;
    }

    public boolean isTable() {
        return parts.get(0) instanceof Table;
    }

    /** Under the entry's name and caption. */
    public Table table() {
        Table table = (Table) single();
        String caption = entry.edits().title();
        return new Table(
                entry.name(), caption.isEmpty() ? table.title() : caption, table.note(), table.header(), table.rows());
    }

    /** Of a figure, in points. */
    public double height() {
        return parts.size() > 1 ? plate().height() : style.heightInPoints();
    }

    public byte[] png(int dotsPerInch) {
        return parts.size() > 1 ? Png.of(plate(), dotsPerInch) : Png.of(drawing(), dotsPerInch);
    }

    private byte[] render(FileFormat format) {
        return parts.size() > 1 ? format.render(plate(), style) : format.render(isTable() ? table() : single(), style);
    }

    private Exhibit single() {
        Exhibit only = parts.get(0);
        return entry.note().map(only::noted).orElse(only).remarked(caveat);
    }

    private Drawing drawing() {
        return Drawing.of((Figure) single(), style);
    }

    private Plate plate() {
        Plate own =
                Plate.of(new Composition(entry.edits().title(), entry.across(), entry.shown()), parts, caveat, style);
        return entry.note()
                .map(note -> new Plate(own.title(), (note + " " + caveat).strip(), own.columns(), own.panels()))
                .orElse(own);
    }

    /** LaTeX that places it, with its caption, label and note. */
    private String floating(FileFormat format) {
        if (isTable()) {
            return LatexTable.of(OwnSymbols.marked(table()), true);
        }
        String caption = parts.size() == 1
                ? drawing().figure().title()
                : !plate().title().isEmpty()
                        ? plate().title()
                        : plate().panels().stream()
                                .map(panel -> panel.figure().title())
                                .collect(Collectors.joining("; "));
        String note = parts.size() > 1 ? plate().note() : drawing().figure().note();
        return String.join(
                "\n",
                "% \\exhibits is the way from your document to this folder, such as figures/.",
                "\\begin{figure}[htbp]",
                "\\providecommand{\\exhibits}{}\\centering",
                (format == FileFormat.TEX ? "\\input" : "\\includegraphics") + "{\\exhibits " + entry.name() + "."
                        + format.ending() + "}",
                "\\caption{" + Latex.label(caption) + "}",
                "\\label{fig:" + entry.name() + "}" + LatexTable.note(note),
                "\\end{figure}\n");
    }
}
