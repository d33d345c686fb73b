package macrolab;

import java.util.List;
import macrolab.cli.Terminal;
import macrolab.cli.console.StandardStreams;
import macrolab.desktop.Desktop;
import macrolab.experiment.Catalogue;
import macrolab.models.banking.BankingModel;
import macrolab.models.bewley.BewleyModel;
import macrolab.models.collateral.CollateralModel;
import macrolab.models.equations.EquationsModel;
import macrolab.models.hank.HankModel;
import macrolab.models.health.HealthModel;
import macrolab.models.lifecycle.LifecycleModel;
import macrolab.models.monetaryolg.MonetaryOlgModel;
import macrolab.models.stabilizers.StabilizersModel;
import macrolab.models.taxgrowth.TaxGrowthModel;
import macrolab.models.twoagents.TwoAgentsModel;

/** Registers the models and starts a front. It must not extend JavaFX's Application, to run from the class path. */
public final class Main {
    private Main() {}

    /** A new model is one more entry here. */
    public static Catalogue catalogue() {
        return new Catalogue(List.of(
                new BankingModel(),
                new LifecycleModel(),
                BewleyModel.aiyagari(),
                BewleyModel.huggett(),
                new HankModel(),
                new StabilizersModel(),
                new HealthModel(),
                new TaxGrowthModel(),
                new MonetaryOlgModel(),
                new TwoAgentsModel(),
                new CollateralModel(),
                EquationsModel.template()));
    }

    public static void main(String[] arguments) {
        // AWT only measures and draws text here; on macOS its own event loop would fight JavaFX's.
        System.setProperty("java.awt.headless", "true");
        Catalogue catalogue = catalogue();
        Terminal terminal = new Terminal(
                catalogue, source -> Desktop.open(catalogue, source), StandardStreams.out(), StandardStreams.err());
        System.exit(terminal.run(arguments));
    }
}
