package macrolab.charts;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import macrolab.experiment.Format;
import macrolab.experiment.Prose;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.Table;
import org.apiguardian.api.API;

/** Words, equations, figures and tables that flow down A4 pages. A figure is never split. */
@API(status = API.Status.INTERNAL)
public final class Booklet {
    private static final double WIDTH = 595.28;
    private static final double HEIGHT = 841.89;
    private static final double MARGIN = 60;
    private static final double MEASURE = WIDTH - 2 * MARGIN;
    private static final double TYPE = 10.5;
    private static final double FIGURE_HEIGHT = 215;
    private static final Look LOOK = new Look(Palette.LIGHT, 9, true);

    /**
     * A line, or a figure, which paints itself from the top left.
     *
     * @param bound whether it must be on the same page as the next
     */
    private record Block(double height, boolean bound, Consumer<Graphics2D> painter) {}

    /** A word or a formula, which paints itself from the start of its baseline. */
    private record Box(double width, double ascent, double descent, Consumer<Graphics2D> painter) {}

    private final String title;
    private final List<Block> blocks = new ArrayList<>();

    public Booklet(String title) {
        this.title = title;
        lines(words(title, 1.7 * TYPE, true, Color.BLACK), 0, true);
        gap(0.6, true);
    }

    public void heading(String text) {
        gap(1, false);
        lines(words(text, 1.15 * TYPE, true, Color.BLACK), 0, true);
        gap(0.3, true);
    }

    /**
     * Words and formulas, wrapped.
     *
     * @param bound whether it stays with what follows, as a question does with its choices */
    public void paragraph(Prose prose, boolean bold, double indent, boolean bound) {
        List<Box> boxes = new ArrayList<>();
        for (Prose.Piece piece : prose.pieces()) {
            boxes.addAll(piece.tex() ? formula(piece.text(), false) : words(piece.text(), TYPE, bold, Color.BLACK));
        }
        lines(boxes, indent * TYPE, bound);
        gap(boxes.isEmpty() ? 0 : 0.4, bound);
    }

    public void note(String text) {
        lines(words(text, 0.85 * TYPE, false, LOOK.muted()), 0, false);
        gap(0.4, false);
    }

    public void equation(String tex) {
        lines(formula(tex, true), 2 * TYPE, false);
        gap(0.5, false);
    }

    /** Lines to write on. */
    public void ruled(int count) {
        IntStream.range(0, count)
                .forEach(line -> blocks.add(new Block(2 * TYPE, line < count - 1, graphics -> {
                    graphics.setColor(Color.LIGHT_GRAY);
                    graphics.draw(new Line2D.Double(0, 1.9 * TYPE, MEASURE, 1.9 * TYPE));
                })));
        gap(0.6, false);
    }

    public void figure(Figure figure) {
        blocks.add(new Block(
                FIGURE_HEIGHT,
                false,
                new Drawing(figure, LOOK, Frame.around(figure), MEASURE, FIGURE_HEIGHT)
                        .canvas()
                        .painter()));
        gap(0.6, false);
    }

    public void table(Table table) {
        paragraph(Prose.plain(table.title()), true, 0, true);
        row(table.header(), true);
        table.rows()
                .forEach(row -> row(
                        row.cells().stream()
                                .map(cell -> Format.typeset(cell.shown()))
                                .toList(),
                        row.level() == Table.Level.HEADING));
        note(table.note());
    }

    public byte[] pdf() {
        List<List<Block>> pages = new ArrayList<>();
        double room = 0;
        for (int k = 0; k < blocks.size(); k++) {
            boolean starts = k == 0 || !blocks.get(k - 1).bound();
            if (pages.isEmpty()
                    || room
                            < (starts
                                    ? Math.min(heightKeptTogether(k), HEIGHT / 2)
                                    : blocks.get(k).height())) {
                pages.add(new ArrayList<>());
                room = HEIGHT - 2 * MARGIN;
            }
            pages.get(pages.size() - 1).add(blocks.get(k));
            room -= blocks.get(k).height();
        }
        return Pdf.of(IntStream.range(0, pages.size())
                .mapToObj(k -> new Canvas(
                        title,
                        LOOK,
                        WIDTH,
                        HEIGHT,
                        graphics -> paint(graphics, pages.get(k), (k + 1) + " of " + pages.size())))
                .toList());
    }

    private double heightKeptTogether(int first) {
        double height = blocks.get(first).height();
        for (int k = first; k + 1 < blocks.size() && blocks.get(k).bound(); k++) {
            height += blocks.get(k + 1).height();
        }
        return height;
    }

    private static void paint(Graphics2D graphics, List<Block> page, String number) {
        double top = MARGIN;
        for (Block block : page) {
            at(graphics, MARGIN, top, block.painter());
            top += block.height();
        }
        Box folio = word(number, 0.85 * TYPE, false, LOOK.muted());
        at(graphics, (WIDTH - folio.width()) / 2, HEIGHT - MARGIN / 2, folio.painter());
    }

    private static void at(Graphics2D graphics, double x, double y, Consumer<Graphics2D> painter) {
        Graphics2D moved = (Graphics2D) graphics.create();
        moved.translate(x, y);
        painter.accept(moved);
        moved.dispose();
    }

    private void gap(double ems, boolean bound) {
        blocks.add(new Block(ems * TYPE, bound, graphics -> {}));
    }

    /** The first column takes the room of two. */
    private void row(List<String> cells, boolean bold) {
        double slot = MEASURE / (cells.size() + 1);
        blocks.add(new Block(
                1.3 * TYPE,
                bold,
                graphics -> IntStream.range(0, cells.size()).forEach(k -> {
                    Box cell = fitted(word(cells.get(k), 0.85 * TYPE, bold, Color.BLACK), (k == 0 ? 2 : 0.95) * slot);
                    at(graphics, k == 0 ? 0 : (k + 2) * slot - cell.width(), TYPE, cell.painter());
                })));
    }

    private void lines(List<Box> boxes, double indent, boolean bound) {
        List<Box> line = new ArrayList<>();
        double used = indent;
        for (Box whole : boxes) {
            Box box = fitted(whole, MEASURE - indent);
            if (used + box.width() > MEASURE && !line.isEmpty()) {
                line(List.copyOf(line), indent, bound);
                line.clear();
                used = indent;
            }
            line.add(box);
            used += box.width();
        }
        line(line, indent, bound);
    }

    private void line(List<Box> boxes, double indent, boolean bound) {
        double ascent = boxes.stream().mapToDouble(Box::ascent).max().orElse(0);
        double descent = boxes.stream().mapToDouble(Box::descent).max().orElse(0);
        blocks.add(new Block(ascent + descent, bound, graphics -> {
            double x = indent;
            for (Box box : boxes) {
                at(graphics, x, ascent, box.painter());
                x += box.width();
            }
        }));
    }

    /** Shrunk, if it is wider than its room. */
    private static Box fitted(Box box, double room) {
        double scale = room / box.width();
        return scale >= 1
                ? box
                : new Box(room, scale * box.ascent(), scale * box.descent(), graphics -> {
                    graphics.scale(scale, scale);
                    box.painter().accept(graphics);
                });
    }

    private static List<Box> words(String text, double size, boolean bold, Color colour) {
        return Lettering.betweenBreaks(text).stream()
                .map(part -> word(part.replace('\n', ' '), size, bold, colour))
                .toList();
    }

    private static Box word(String text, double size, boolean bold, Color colour) {
        Font font = Typeface.of(text, size, bold, false);
        return new Box(font.getStringBounds(text, Lettering.EXACT).getWidth(), 1.02 * size, 0.36 * size, graphics -> {
            if (!text.isBlank()) {
                graphics.setFont(font);
                graphics.setColor(colour);
                graphics.drawString(text, 0f, 0f);
            }
        });
    }

    private static List<Box> formula(String tex, boolean displayed) {
        return InlineFormula.of(tex, displayed)
                .map(set -> List.of(new Box(
                        TYPE * set.width(),
                        TYPE * (set.height() - set.depth()),
                        TYPE * set.depth(),
                        graphics -> set.paint(graphics, TYPE))))
                .orElseGet(() -> words("$" + tex + "$", TYPE, false, Color.BLACK));
    }
}
