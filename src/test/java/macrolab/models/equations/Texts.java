package macrolab.models.equations;

import static org.assertj.core.api.Assertions.assertThat;

import macrolab.experiment.Model;
import macrolab.experiment.Outcome;
import macrolab.files.Presets;
import macrolab.models.Bench;

/** Models from text and from the shelf, for the tests here. */
final class Texts {
    private Texts() {}

    static Bench of(String text) {
        Model model = EquationsModel.of(text);
        assertThat(model.textFault()).isEmpty();
        return new Bench(model);
    }

    static Bench shelf(String preset) {
        return of(Presets.named(preset).orElseThrow().source());
    }

    static double[] series(Outcome outcome, String key, int periods) {
        assertThat(outcome.solved()).as(outcome.summary()).isTrue();
        return outcome.series().get(key).first(periods).toArray();
    }
}
