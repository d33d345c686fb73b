package macrolab.experiment.remedies;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import macrolab.experiment.Experiment;
import macrolab.experiment.Model;
import macrolab.experiment.Outcome;
import macrolab.experiment.Parameter;
import macrolab.experiment.Progress;
import macrolab.experiment.Range;
import macrolab.experiment.Remedy;
import macrolab.experiment.Scenario;
import macrolab.experiment.Section;
import macrolab.experiment.Settings;
import macrolab.experiment.Status;
import macrolab.experiment.Value;
import macrolab.experiment.sweeps.Sweep;
import macrolab.experiment.sweeps.SweepResult;
import macrolab.experiment.sweeps.Variation;
import macrolab.models.Bench;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RemedySearchTest {
    private static Bench bench(String model) {
        return new Bench(Bench.CATALOGUE.model(model));
    }

    /** Each failure must have from one to three, and each of those must give a whole report that is solved. */
    private static List<Remedy> checkedRemedies(Experiment experiment) {
        List<Outcome> outcomes = experiment.solve(Progress.NONE).outcomes();
        Map<Integer, List<Remedy>> found = RemedySearch.run(experiment, outcomes, Progress.NONE, soFar -> {});
        assertThat(found).hasSize((int)
                outcomes.stream().filter(outcome -> !outcome.solved()).count());
        Scenario scenario = experiment.scenario();
        found.forEach((column, remedies) -> {
            assertThat(remedies).as(outcomes.get(column).summary()).hasSizeBetween(1, 3);
            for (Remedy remedy : remedies) {
                Scenario mended = column == 0
                        ? scenario.overriding(remedy.changes())
                        : scenario.withReforms(List.of(new Scenario.Reform(
                                "",
                                new Settings(scenario.reforms().get(0).changes())
                                        .with(remedy.changes())
                                        .values())));
                assertThat(Experiment.of(experiment.model(), mended)
                                .solve(Progress.NONE)
                                .outcomes()
                                .get(column)
                                .status())
                        .as(remedy.label())
                        .isEqualTo(Status.SOLVED);
            }
        });
        return found.values().stream().flatMap(List::stream).toList();
    }

    @ParameterizedTest
    @CsvSource({
        "banking, '', 30",
        "huggett, assetPoints=60, 8",
        "aiyagari, assetPoints=60 incomeStates=3, 8",
        "monetary-olg, cells=200, 8"
    })
    @Tag("slow")
    void whereverSlidersAreMovedThereIsAnAnswerOrARemedyThatSolves(String model, String baseline, int moves) {
        Bench bench = bench(model);
        List<Parameter> sliders = bench.model().parameters().stream()
                .filter(parameter ->
                        parameter.slider().isPresent() && parameter.section().policy())
                .toList();
        SplittableRandom random = new SplittableRandom(13);
        for (int move = 0; move < moves; move++) {
            String reform = random.ints(random.nextInt(1, 4), 0, sliders.size()).boxed().toList().stream()
                    .map(sliders::get)
                    .map(parameter -> {
                        Parameter.SliderRange slider = parameter.slider().orElseThrow();
                        return parameter.key() + "=" + slider.snap(random.nextDouble(slider.low(), slider.high()));
                    })
                    .collect(joining(" "));
            assertThat(checkedRemedies(bench.experiment(baseline, reform))).doesNotHaveDuplicates();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "banking | inflation=8 | Smooth spending over 20 years",
                "banking | resaleShare=0.8 | Phase the change in over 5 years",
                "banking | taxRate=0 transfer=0.05 spendingSmoothing=50 | Set the tax rate to 12%",
                "banking | transfer=0 | Set the transfer to 0.001"
            })
    @Tag("slow")
    void aReformGetsTheMildestRemedyFirst(String model, String reform, String label) {
        assertThat(checkedRemedies(bench(model).experiment("", reform)).get(0).label())
                .isEqualTo(label);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "banking | taxRate=0 transfer=0.05 | Raise the tax rate to 10%",
                "huggett | assetPoints=60 borrowingLimit=0 | Set the borrowing limit to 0.1",
                "stabilizers | assetPoints=30 horizon=90 topRate=45 | Respond to inflation by 1.75"
            })
    @Tag("slow")
    void aBaselineGetsRemediesToo(String model, String baseline, String label) {
        assertThat(checkedRemedies(bench(model).experiment(baseline)).get(0).label())
                .isEqualTo(label);
    }

    @Test
    void theNearestValueIsOneStepFromOneThatFails() {
        Parameter x = Parameter.of(new Section("", true), "x", "X", 1)
                .range(Range.closed(0, 10))
                .slider(0, 10, 0.1)
                .meaning("");
        Parameter y = Parameter.of(x.section(), "y", "Y", 0).meaning("");
        Settings usual = Settings.defaults(List.of(y, x));
        Settings failing = usual.with(x, 9).with(y, 0.5);
        assertThat(new NearestSolved(
                                List.of(y, x),
                                failing,
                                changes -> failing.with(changes).number(x) < 6.35)
                        .toward(List.of(usual), changes -> true))
                .contains(Remedy.setting("Set the x to 6.3", x, Value.of(6.3)));
    }

    @Test
    @Tag("slow")
    void aRemedyThatFallsShortStillLetsMoreOfTheChangeStand() {
        assertThat(checkedRemedies(bench("banking").experiment("", "inflation=15")))
                .extracting(Remedy::label)
                .containsExactly("Set inflation to 5%", "Smooth spending over 20 years, and set inflation to 12.1%");
    }

    @Test
    void theSearchCanBeCancelled() {
        Experiment experiment = bench("banking").experiment("", "inflation=8");
        List<Outcome> outcomes = experiment.solve(Progress.NONE).outcomes();
        Progress cancelled = () -> {
            throw new CancellationException();
        };
        assertThatThrownBy(() -> RemedySearch.run(experiment, outcomes, cancelled, soFar -> {}))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aSweepOfALongRunValueUsesPointsWhoseTransitionFails() {
        Bench bench = bench("banking");
        Model model = bench.model();
        Function<String, SweepResult> sweep = measure -> new Sweep(
                        bench.experiment(""),
                        List.of(new Variation(model.parameter("inflation"), 4, 8, 3)),
                        model.measure(measure))
                .run(Progress.NONE, partial -> {});
        SweepResult loans = sweep.apply("loans");
        assertThat(loans.points().get(2).solved()).isFalse();
        assertThat(loans.highest(model.measure("loans"))).contains(2);
        assertThat(loans.findings().summary()).contains("For 2 of them only the transition fails");
        assertThat(sweep.apply("welfare").highest(model.measure("welfare"))).contains(0);
    }

    @Test
    @Tag("slow")
    void aRemedyNamesItsTaxAndAMildOneComesFirst() {
        List<Remedy> remedies = checkedRemedies(bench("banking")
                .experiment("inflation=6 saving=continuous spendingSmoothing=20", "inflation=12 billRate=0"));

        assertThat(remedies.get(0).changes()).doesNotContainKey("balancedBy");
        assertThat(remedies)
                .filteredOn(remedy -> remedy.changes().containsKey("balancedBy"))
                .allSatisfy(remedy -> assertThat(remedy.label()).containsPattern("tax.*\\d+%"));
    }

    @Test
    void aRemedyKeepsSomeOfTheReform() {
        assertThat(checkedRemedies(bench("huggett").experiment("", "debtToOutput=-350")))
                .isNotEmpty()
                .noneMatch(remedy -> Value.of(0).equals(remedy.changes().get("debtToOutput")));
    }
}
