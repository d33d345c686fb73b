package macrolab.charts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A plate as a pgfplots group plot. A shared legend is an axis of its own, so one run of LaTeX sets it. */
final class GroupPlot {
    /** In type sizes. */
    static final double BETWEEN_ROWS = 6.5;

    private GroupPlot() {}

    static double betweenColumns(Look look) {
        return look.journal() ? 6.5 : 4.8;
    }

    static String of(Plate plate, UnaryOperator<String> escape) {
        Look look = plate.look();
        Set<Integer> sharing = plate.sharingTheLegend();
        List<Pgfplots> panels = IntStream.range(0, plate.panels().size())
                .mapToObj(i -> new Pgfplots(
                        plate.panels().get(i), escape, Optional.of(plate.heading(i)), !sharing.contains(i)))
                .toList();
        Map<String, String> legend = new LinkedHashMap<>();
        sharing.forEach(panel -> panels.get(panel).legend().forEach(legend::putIfAbsent));
        double deepest = panels.stream()
                .limit((plate.rows() - 1L) * plate.columns())
                .mapToDouble(Pgfplots::depth)
                .max()
                .orElse(0);
        List<String> lines = new ArrayList<>(List.of(
                "% Needs \\usepackage{pgfplots}, version 1.16 or later, and \\usepgfplotslibrary{groupplots}.",
                "\\begin{tikzpicture}[" + Pgfplots.font(look.typeSize()) + "]",
                "\\pgfplotsset{compat=1.16}",
                "\\begin{groupplot}[group style={group size=" + plate.columns() + " by " + plate.rows()
                        + ", horizontal sep=" + Pgfplots.points(look.em(betweenColumns(look))) + ", vertical sep="
                        + Pgfplots.points(look.em(BETWEEN_ROWS + deepest)) + "}]"));
        panels.forEach(panel -> lines.add("\\nextgroupplot" + panel.plots()));
        lines.add("\\end{groupplot}");
        if (!legend.isEmpty()) {
            lines.add("\\coordinate (legend) at (current bounding box.south);");
            lines.add(
                    "\\begin{axis}[hide axis, scale only axis, width=1pt, height=1pt, xmin=0, xmax=1, ymin=0, ymax=1, at={(legend)}, anchor=north, legend columns="
                            + Pgfplots.legendColumns(legend.keySet(), plate.width(), look)
                            + ", legend cell align=left, legend style={at={(0.5,0)}, anchor=north, draw=none, /tikz/every even column/.append style={column sep=0.8em}}]");
            legend.forEach((name, style) ->
                    lines.add("\\addlegendimage{" + style + "}\\addlegendentry{{" + escape.apply(name) + "}}"));
            lines.add("\\end{axis}");
        }
        if (look.captioned() && !plate.title().isEmpty()) {
            lines.add("\\node[anchor=south west, inner xsep=0pt] at (current bounding box.north west) {\\textbf{"
                    + escape.apply(plate.title()) + "}};");
        }
        return String.join("\n", lines) + "\n" + Pgfplots.note(escape.apply(plate.note()), plate.width(), look)
                + "\\end{tikzpicture}\n";
    }
}
