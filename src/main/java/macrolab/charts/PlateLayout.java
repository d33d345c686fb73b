package macrolab.charts;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import macrolab.experiment.exhibits.HeatMap;
import org.jfree.chart.LegendItem;
import org.jfree.chart.ui.RectangleInsets;

/** Places a plate's panels so that all frames have one size, whatever stands around each. */
final class PlateLayout {
    /** In type sizes. */
    private static final double MARGIN = 0.2;

    private static final double BETWEEN_ROWS = 0.8;

    private final Plate plate;
    private final Look look;
    private final double panelWidth;
    private final List<LabelledChart> charts;
    private final List<Double> rowHeights = new ArrayList<>();
    private final Lettering heading;
    private final Legend legend;
    private final Lettering note;

    PlateLayout(Plate plate) {
        this.plate = plate;
        look = plate.look();
        panelWidth = Math.floor(plate.panels().get(0).width());
        Set<Integer> sharing = plate.sharingTheLegend();
        charts = IntStream.range(0, plate.panels().size())
                .mapToObj(k -> Charts.labelled(
                        plate.panels().get(k).figure(),
                        look,
                        plate.panels().get(k).frame(),
                        new LabelledChart.Caption(plate.heading(k), "", !sharing.contains(k))))
                .toList();
        Map<String, LegendItem> shared = new LinkedHashMap<>();
        sharing.forEach(
                k -> Legend.of(charts.get(k).getPlot()).forEach(item -> shared.putIfAbsent(item.getLabel(), item)));
        double measure = plate.width() - 2 * look.em(MARGIN);
        heading = Lettering.of(look.captioned() ? plate.title() : "", look.headingType(), measure);
        legend = new Legend(List.copyOf(shared.values()), look, measure);
        note = Lettering.of(look.captioned() ? plate.note() : "", look.noteType(), measure);
        align();
    }

    Canvas canvas() {
        double height = room(heading)
                + rowHeights.stream().mapToDouble(row -> row + betweenRows()).sum()
                + legend.height()
                + room(note);
        return new Canvas(plate.title(), look, plate.width(), height, graphics -> paint(graphics, height));
    }

    private void align() {
        // The chart library puts frames on whole points, so every length that places one is whole.
        double frameHeight = Math.rint(plate.frameHeight());
        // Words wrap, and ticks are chosen, by the room that they have, so a first measure only finds that room.
        List<RectangleInsets> rough = charts.stream()
                .map(chart -> chart.margins(panelWidth, 3 * frameHeight))
                .toList();
        List<RectangleInsets> own = IntStream.range(0, charts.size())
                .mapToObj(k -> charts.get(k).margins(panelWidth, rough.get(k).extendHeight(frameHeight)))
                .toList();
        // A heat map has names or a colour key beside it, which the others should not make room for.
        List<RectangleInsets> alike = IntStream.range(0, own.size())
                .filter(k -> !(plate.panels().get(k).figure() instanceof HeatMap))
                .mapToObj(own::get)
                .toList();
        double left = largest(alike, RectangleInsets::getLeft);
        for (int first = 0; first < charts.size(); first += plate.columns()) {
            List<RectangleInsets> row = own.subList(first, Math.min(own.size(), first + plate.columns()));
            double top = largest(row, RectangleInsets::getTop);
            double bottom = largest(row, RectangleInsets::getBottom);
            rowHeights.add(top + frameHeight + bottom);
            for (int k = 0; k < row.size(); k++) {
                RectangleInsets has = row.get(k);
                charts.get(first + k)
                        .leaveSpare(new RectangleInsets(
                                top - has.getTop(), Math.max(0, left - has.getLeft()), bottom - has.getBottom(), 0));
            }
        }
    }

    private void paint(Graphics2D graphics, double height) {
        graphics.addRenderingHints(charts.get(0).getRenderingHints());
        graphics.setPaint(look.palette().background());
        graphics.fill(new Rectangle2D.Double(0, 0, plate.width(), height));
        heading.draw(graphics, look.em(MARGIN), look.em(MARGIN), Anchor.START);
        double top = Math.rint(room(heading) + betweenRows() / 2);
        for (int row = 0; row < rowHeights.size(); row++) {
            for (int column = 0; column < plate.columns() && row * plate.columns() + column < charts.size(); column++) {
                charts.get(row * plate.columns() + column)
                        .draw(
                                graphics,
                                new Rectangle2D.Double(column * panelWidth, top, panelWidth, rowHeights.get(row)));
            }
            top += rowHeights.get(row) + betweenRows();
        }
        top -= betweenRows();
        legend.draw(graphics, plate.width() / 2, top);
        note.draw(graphics, look.em(MARGIN), top + legend.height() + look.em(0.5), Anchor.START);
    }

    private double betweenRows() {
        return Math.rint(look.em(BETWEEN_ROWS));
    }

    private double room(Lettering words) {
        return words.lines().isEmpty() ? 0 : words.height() + look.em(0.4);
    }

    private static double largest(List<RectangleInsets> margins, ToDoubleFunction<RectangleInsets> side) {
        return margins.stream().mapToDouble(side).max().orElse(0);
    }
}
