package macrolab.charts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Composition;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.ExportStyle;

/**
 * Drawings in a grid, lettered (a), (b) and so on, with a legend where they share one. It has the style's width, and the height that its
 * rows need.
 */
public record Plate(String title, String note, int columns, List<Drawing> panels) {
    /** A panel's height over its width, unless that leaves too little for its type. */
    private static final double SHAPE = 0.8;

    private static final double FEWEST_EMS = 13;
    private static final double LOWEST_EMS = 18;

    /** What a panel usually has above and below its frame, in type sizes. */
    private static final double AROUND_THE_FRAME = 6.5;

    /** With the user's labels and axis ranges for each figure. */
    public static Plate of(Composition composition, List<Exhibit> exhibits, String note, ExportStyle style) {
        int columns = Math.min(composition.columns(), composition.figures().size());
        double width = style.widthInPoints() / columns;
        if (width < FEWEST_EMS * style.typeSize()) {
            throw new BadInputException(Format.plural(columns, "column")
                    + " leave no room for charts at this width and type size; use fewer, or smaller type.");
        }
        double height = Math.max(LOWEST_EMS * style.typeSize(), Math.min(SHAPE * width, 0.8 * style.heightInPoints()));
        List<Drawing> panels = composition.among(exhibits).stream()
                .map(figure -> Drawing.of(figure, style))
                .map(whole -> new Drawing(whole.figure(), whole.look(), whole.frame(), width, height))
                .toList();
        return new Plate(composition.title(), (notes(panels) + " " + note).strip(), columns, panels);
    }

    public double width() {
        return columns * panels.get(0).width();
    }

    public double height() {
        return canvas().height();
    }

    Look look() {
        return panels.get(0).look();
    }

    int rows() {
        return (panels.size() + columns - 1) / columns;
    }

    String heading(int panel) {
        return "(" + Composition.letter(panel) + ") "
                + panels.get(panel).figure().title();
    }

    double frameHeight() {
        return panels.get(0).height() - look().em(AROUND_THE_FRAME);
    }

    Set<Integer> sharingTheLegend() {
        return SharedLegend.among(panels.stream().map(Drawing::figure).toList());
    }

    Canvas canvas() {
        return new PlateLayout(this).canvas();
    }

    /** Each note once, after the letters of the panels that have it. */
    private static String notes(List<Drawing> panels) {
        Map<String, List<String>> letters = new LinkedHashMap<>();
        for (int panel = 0; panel < panels.size(); panel++) {
            letters.computeIfAbsent(panels.get(panel).figure().note(), any -> new ArrayList<>())
                    .add(Composition.letter(panel));
        }
        letters.remove("");
        return letters.entrySet().stream()
                .map(note -> "(" + String.join(", ", note.getValue()) + ") " + note.getKey())
                .collect(Collectors.joining(" "));
    }
}
