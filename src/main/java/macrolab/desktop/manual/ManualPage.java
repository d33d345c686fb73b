package macrolab.desktop.manual;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.image.ImageView;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import macrolab.desktop.controls.Controls;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.parser.Parser;

/** One page of the manual, from its Markdown. */
final class ManualPage extends VBox {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    private final Consumer<String> follow;
    private final Map<String, Region> headings = new HashMap<>();

    ManualPage(String name, Consumer<String> follow) {
        this.follow = follow;
        getStyleClass().add("manual");
        String markdown = Uncheck.get(() -> IOUtils.resourceToString("/docs/" + name, StandardCharsets.UTF_8));
        children(PARSER.parse(markdown)).map(this::block).forEach(getChildren()::add);
    }

    /** By its anchor: its words in lower case, joined by hyphens. */
    Optional<Region> heading(String anchor) {
        return Optional.ofNullable(headings.get(anchor));
    }

    private static Stream<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext);
    }

    private Region block(Node block) {
        if (block instanceof Heading heading) {
            Label label = Controls.paragraph(words(block), heading.getLevel() == 1 ? "page-title" : "page-heading");
            headings.put(
                    words(block)
                            .toLowerCase(Locale.ROOT)
                            .replaceAll("[^\\p{L}\\p{N} -]", "")
                            .replace(' ', '-'),
                    label);
            return label;
        } else if (block instanceof FencedCodeBlock code) {
            return code(code.getLiteral());
        } else if (block instanceof IndentedCodeBlock code) {
            return code(code.getLiteral());
        } else if (block instanceof ListBlock list) {
            return list(list);
        } else if (block instanceof TableBlock) {
            return table(block);
        } else if (block instanceof Paragraph) {
            return block.getFirstChild() instanceof Image image ? picture(image) : flow(block);
        }
        return Controls.vbox("manual-list", children(block).map(this::block).toArray(Region[]::new));
    }

    /** A text area, so that commands and models can be copied. */
    private static Region code(String text) {
        TextArea area = Controls.styled(new TextArea(text.stripTrailing()), "manual-code");
        area.setEditable(false);
        area.setAccessibleText("Example");
        area.setPrefRowCount((int) text.lines().count() + 1);
        area.setMinHeight(Region.USE_PREF_SIZE);
        return area;
    }

    private Region list(ListBlock list) {
        VBox items = Controls.vbox("manual-list");
        children(list)
                .forEach(item -> items.getChildren()
                        .add(Controls.hbox(
                                "manual-list",
                                Controls.rigid(new Label(
                                        list instanceof OrderedList
                                                ? (items.getChildren().size() + 1) + "."
                                                : "•")),
                                Controls.wide(block(item)))));
        return items;
    }

    /** A column's share of the width grows with its longest cell, but more slowly. */
    private Region table(Node table) {
        List<List<Node>> rows = children(table)
                .flatMap(ManualPage::children)
                .map(row -> children(row).toList())
                .toList();
        double[] shares = IntStream.range(0, rows.get(0).size())
                .mapToDouble(column -> Math.sqrt(4
                        + rows.stream()
                                .mapToInt(row -> words(row.get(column)).length())
                                .max()
                                .orElse(0)))
                .toArray();
        GridPane grid = Controls.styled(new GridPane(), "manual-table");
        for (double share : shares) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100 * share / Arrays.stream(shares).sum());
            grid.getColumnConstraints().add(column);
        }
        rows.forEach(row -> grid.addRow(
                grid.getRowCount(),
                row.stream()
                        .map(cell -> Controls.styled(
                                flow(cell), ((TableCell) cell).isHeader() ? "manual-strong" : "manual-cell"))
                        .toArray(Region[]::new)));
        return grid;
    }

    private Region picture(Image image) {
        VBox box = new VBox();
        Optional.ofNullable(ManualPage.class.getResource("/docs/" + image.getDestination()))
                .ifPresent(place -> {
                    ImageView view = new ImageView(place.toString());
                    view.setPreserveRatio(true);
                    view.setAccessibleText(words(image));
                    view.fitWidthProperty().bind(Bindings.min(view.getImage().getWidth(), box.widthProperty()));
                    box.setMinWidth(0);
                    box.getChildren().add(view);
                });
        return box;
    }

    private TextFlow flow(Node block) {
        TextFlow flow = new TextFlow();
        children(block).forEach(part -> {
            // Only the manual's own pages are packed, so any other link is shown as words.
            if (part instanceof Link link && link.getDestination().matches("[\\w-]+\\.md(#.*)?|#.+")) {
                Hyperlink hyperlink = new Hyperlink(words(link));
                hyperlink.setMnemonicParsing(false);
                hyperlink.setOnAction(event -> follow.accept(link.getDestination()));
                flow.getChildren().add(hyperlink);
            } else {
                String style = part instanceof Code
                        ? "manual-code"
                        : part instanceof StrongEmphasis || part instanceof Emphasis ? "manual-strong" : "manual-plain";
                flow.getChildren().add(Controls.styled(new Text(words(part)), "manual-words", style));
            }
        });
        return flow;
    }

    private static String words(Node node) {
        if (node instanceof org.commonmark.node.Text text) {
            return text.getLiteral();
        } else if (node instanceof Code code) {
            return code.getLiteral();
        }
        return node instanceof SoftLineBreak
                ? " "
                : children(node).map(ManualPage::words).collect(Collectors.joining());
    }
}
