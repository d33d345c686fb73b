package macrolab.desktop.tools;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import macrolab.accounts.sources.Answers;
import macrolab.accounts.sources.Download;
import macrolab.accounts.sources.PricesAndRates;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Forms;
import macrolab.desktop.state.Background;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.files.DataFile;
import macrolab.files.series.AnnualRates;
import macrolab.files.series.Choosing;
import macrolab.files.series.Labelled;
import macrolab.files.series.Quantity;

/** Shows how a user's file of prices or of rates is being read, and lets them say otherwise. */
final class SeriesPreview {
    private static final int YEARS_SHOWN = 3;

    private final Choosing part;
    private final ComboBox<Optional<String>> series;
    private final ComboBox<Optional<Quantity>> quantity;
    private final Label read;
    private final HBox row;
    private final Background<Preview> reader = new Background<>(this::show);
    private Optional<DataFile> file = Optional.empty();

    private record Preview(List<String> titles, String text) {}

    SeriesPreview(Choosing part, Runnable changed) {
        this.part = part;
        String noun = part == Choosing.PRICES ? "Prices" : "Rate";
        series = Forms.chooser(
                "data-series-" + part.word(),
                "The country or series of the " + part.word(),
                Forms.noneOr(List.<String>of()),
                title -> title.orElse("Choose a series…"));
        quantity = Forms.chooser(
                "data-kind-" + part.word(),
                "What the series of the " + part.word() + " is",
                Forms.noneOr(part == Choosing.PRICES ? Quantity.OF_PRICES : Quantity.OF_RATES),
                kind -> kind.map(Quantity::label).orElse("As the file says"));
        series.setMaxWidth(260);
        Stream.of(series, quantity).forEach(box -> Controls.rigid(box).setOnAction(event -> changed.run()));
        read = Controls.withId("data-read-" + part.word(), Controls.paragraph("", "hint"));
        row = Controls.hbox("form-row", Controls.rigid(Controls.label(noun, "form-lead")), series, quantity, read);
        Controls.show(row, false);
    }

    Node node() {
        return row;
    }

    /** Another file forgets the answers about the last. The built-in figures need none. */
    void use(Optional<DataFile> shown) {
        Controls.show(row, shown.filter(any -> !any.packed()).isPresent());
        if (shown.isPresent() && !shown.equals(file)) {
            file = shown;
            series.setValue(Optional.empty());
            quantity.setValue(Optional.empty());
        }
    }

    Stream<String> selection() {
        return Optional.ofNullable(series.getValue())
                .flatMap(title -> title)
                .map(title -> part.word() + "=" + title)
                .stream();
    }

    Optional<Quantity> quantity() {
        return quantity.getValue();
    }

    void refresh(Answers answers) {
        file.filter(any -> row.isVisible())
                .ifPresent(own -> reader.start((progress, partial) -> preview(own, answers)));
    }

    private Preview preview(DataFile own, Answers answers) {
        List<String> titles = List.of();
        try {
            titles = Download.of(own).series(answers.mark()).stream()
                    .map(Labelled::title)
                    .toList();
            AnnualRates rates = PricesAndRates.read(own, part, answers);
            String figures = rates.rates().entrySet().stream()
                    .skip(Math.max(0, rates.rates().size() - YEARS_SHOWN))
                    .map(year -> year.getKey() + ": " + Format.typeset(Format.fixed(year.getValue(), 1)) + "%")
                    .collect(Collectors.joining(", "));
            return new Preview(titles, Format.capitalised(rates.how()) + ". " + figures);
        } catch (BadInputException e) {
            return new Preview(titles, "Not read yet.");
        }
    }

    private void show(Preview preview) {
        List<Optional<String>> choices = Forms.noneOr(preview.titles());
        if (!choices.equals(series.getItems())) {
            series.getItems().setAll(choices);
            series.setValue(Optional.empty());
        }
        Controls.show(series, preview.titles().size() > 1);
        read.setText(preview.text());
    }
}
