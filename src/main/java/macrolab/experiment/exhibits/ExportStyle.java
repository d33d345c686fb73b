package macrolab.experiment.exhibits;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.experiment.Range;

/**
 * How figures look when they leave the program. It is saved with a scenario, so that they can be made again.
 *
 * @param width in centimetres, as is the height
 * @param typeSize in points
 * @param captions whether a figure carries its title and note, which a journal sets itself
 * @param formats the file endings that exporting everything writes
 * @param figures the user's changes to single figures, by id
 * @param journal whether figures have the journal look
 * @param byteOrderMark whether CSV starts with one, which Excel needs; if empty, it does from the window alone
 */
public record ExportStyle(
        double width,
        double height,
        double typeSize,
        boolean colour,
        boolean captions,
        int dotsPerInch,
        List<String> formats,
        Map<String, Edits> figures,
        boolean journal,
        Optional<Boolean> byteOrderMark,
        List<Composition> panels,
        Paper paper) {
    private static final Range SIDE = Range.closed(4, 100);
    private static final Range TYPE_SIZE = Range.closed(4, 48);
    private static final Range RESOLUTION = Range.closed(36, 2400);
    private static final double PIXEL_LIMIT = 50e6;
    private static final double POINTS_A_CENTIMETRE = 72 / 2.54;

    /** Below this many type sizes each way, the labels leave no room for the chart. */
    private static final double FEWEST_EMS = 11;

    public static final ExportStyle DEFAULT =
            new ExportStyle(17, 9.5, 9, true, true, 300, List.of("svg", "csv"), Map.of());

    /** The usual places for a figure. */
    public enum Size {
        ONE_COLUMN("One column", 8.5, 7, 8),
        TWO_COLUMNS("Two columns", 17, 9.5, 9),
        SLIDE("Slide", 25.4, 14.3, 16);

        private final String label;
        private final double width;
        private final double height;
        private final double typeSize;

        Size(String label, double width, double height, double typeSize) {
            this.label = label;
            this.width = width;
            this.height = height;
            this.typeSize = typeSize;
        }

        public String label() {
            return label;
        }

        /** Its name in files and on the command line, such as "one-column". */
        public String word() {
            return label.toLowerCase(Locale.ROOT).replace(' ', '-');
        }
    }

    /** The ends of an axis; an empty one follows the data. */
    public record Limits(OptionalDouble low, OptionalDouble high) {
        public static final Limits NONE = new Limits(OptionalDouble.empty(), OptionalDouble.empty());

        public Limits {
            if (DoubleStream.concat(low.stream(), high.stream()).anyMatch(end -> !(Math.abs(end) < 1e15))) {
                throw new BadInputException("An end of an axis must be a number below 1e15 in size.");
            }
            if (low.isPresent() && high.isPresent() && low.getAsDouble() >= high.getAsDouble()) {
                throw new BadInputException("An axis runs from " + Format.exact(low.getAsDouble()) + " to "
                        + Format.exact(high.getAsDouble()) + "; its start must be below its end.");
            }
        }
    }

    /** Changes to one figure. Empty text leaves the figure's own. */
    public record Edits(String title, String xLabel, String yLabel, Limits x, Limits y) {
        public static final Edits NONE = new Edits("", "", "", Limits.NONE, Limits.NONE);

        public Figure applyTo(Figure figure) {
            return figure.labelled(
                    title.isEmpty() ? figure.title() : title, named(figure.x(), xLabel), named(figure.y(), yLabel));
        }

        private static Axis named(Axis axis, String label) {
            return label.isEmpty() ? axis : new Axis(label, "", axis.scale());
        }
    }

    /** Refuses settings that no figure could be drawn with. */
    public ExportStyle {
        require("The width", width, SIDE, " cm");
        require("The height", height, SIDE, " cm");
        require("The type size", typeSize, TYPE_SIZE, " points");
        require("The resolution", dotsPerInch, RESOLUTION, " dots an inch");
        double largestType = Math.min(width, height) * POINTS_A_CENTIMETRE / FEWEST_EMS;
        if (typeSize > largestType) {
            throw new BadInputException(
                    "The type size is " + Format.exact(typeSize) + " points; at this size of figure it must be at most "
                            + Format.fixed(Math.floor(largestType), 0) + ", or no room is left for the chart.");
        }
        double pixels = width * height * Math.pow(dotsPerInch / 2.54, 2);
        if (pixels > PIXEL_LIMIT) {
            throw new BadInputException("The resolution is " + dotsPerInch + " dots an inch, which at this size is "
                    + Format.count(pixels / 1e6) + " million pixels; the limit is " + Format.count(PIXEL_LIMIT / 1e6)
                    + " million.");
        }
        formats = List.copyOf(formats);
        figures = Collections.unmodifiableMap(new TreeMap<>(figures));
        panels = List.copyOf(panels);
    }

    /** With no list of exhibits. */
    public ExportStyle(
            double width,
            double height,
            double typeSize,
            boolean colour,
            boolean captions,
            int dotsPerInch,
            List<String> formats,
            Map<String, Edits> figures,
            boolean journal,
            Optional<Boolean> byteOrderMark,
            List<Composition> panels) {
        this(
                width,
                height,
                typeSize,
                colour,
                captions,
                dotsPerInch,
                formats,
                figures,
                journal,
                byteOrderMark,
                panels,
                Paper.NONE);
    }

    /** In the usual look, with no figures of panels. */
    public ExportStyle(
            double width,
            double height,
            double typeSize,
            boolean colour,
            boolean captions,
            int dotsPerInch,
            List<String> formats,
            Map<String, Edits> figures) {
        this(
                width,
                height,
                typeSize,
                colour,
                captions,
                dotsPerInch,
                formats,
                figures,
                false,
                Optional.empty(),
                List.of());
    }

    public double widthInPoints() {
        return width * POINTS_A_CENTIMETRE;
    }

    public double heightInPoints() {
        return height * POINTS_A_CENTIMETRE;
    }

    /** Empty for a custom size. */
    public Optional<Size> size() {
        return Arrays.stream(Size.values())
                .filter(size -> size.width == width && size.height == height)
                .findFirst();
    }

    public Edits edits(String figureId) {
        return figures.getOrDefault(figureId, Edits.NONE);
    }

    /** With the type size that suits it. */
    public ExportStyle withSize(Size size) {
        return new ExportStyle(size.width, size.height, size.typeSize, colour, captions, dotsPerInch, formats, figures)
                .with(journal, byteOrderMark, panels)
                .with(paper);
    }

    public ExportStyle withEdits(String figureId, Edits edits) {
        Map<String, Edits> changed = new HashMap<>(figures);
        changed.put(figureId, edits);
        changed.values().removeIf(Edits.NONE::equals);
        return new ExportStyle(width, height, typeSize, colour, captions, dotsPerInch, formats, changed)
                .with(journal, byteOrderMark, panels)
                .with(paper);
    }

    public ExportStyle with(boolean newJournal, Optional<Boolean> newByteOrderMark, List<Composition> newPanels) {
        return new ExportStyle(
                width,
                height,
                typeSize,
                colour,
                captions,
                dotsPerInch,
                formats,
                figures,
                newJournal,
                newByteOrderMark,
                newPanels,
                paper);
    }

    public ExportStyle with(Paper newPaper) {
        return new ExportStyle(
                width,
                height,
                typeSize,
                colour,
                captions,
                dotsPerInch,
                formats,
                figures,
                journal,
                byteOrderMark,
                panels,
                newPaper);
    }

    /** As the window writes files. */
    public ExportStyle forSpreadsheets() {
        return with(journal, Optional.of(byteOrderMark.orElse(true)), panels);
    }

    private static void require(String what, double value, Range range, String unit) {
        if (!range.contains(value)) {
            throw new BadInputException(what + " is " + Format.exact(value) + "; it must be " + range + unit + ".");
        }
    }
}
