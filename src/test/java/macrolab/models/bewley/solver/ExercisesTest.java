package macrolab.models.bewley.solver;

import static macrolab.models.bewley.Economies.AIYAGARI;
import static macrolab.models.bewley.Economies.HUGGETT;
import static macrolab.models.bewley.Economies.SMALL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import macrolab.experiment.Experiment;
import macrolab.experiment.Model;
import macrolab.experiment.Outcome;
import macrolab.experiment.Progress;
import macrolab.experiment.Scenario;
import macrolab.experiment.Settings;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.bewley.Economies;
import macrolab.numerics.Monitor;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Course exercises against the sequence-jacobian toolkit, and inputs that invite a wrong answer against an independent solver. */
class ExercisesTest {
    private static final String BONDS =
            "incomeLevels=[0.4,1] incomeTransitions=[[0.6,0.4],[0.1,0.9]] discountFactor=0.96 periodsPerYear=1 riskAversion=2 borrowingLimit=1 ";
    private static final String TYPES = "typeDiscountFactors=[0.93,0.96] typeShares=[0.5,0.5] ";
    private static final String QUARTERLY =
            "incomeMethod=table incomeLevels=[0.5,1] incomeTransitions=[[0.5,0.5],[0.03,0.97]] discountFactor=0.99 depreciation=2.5 periodsPerYear=4 ";

    /** To one in the last printed digit, or a fiftieth of a percent. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "aiyagari | incomeSd=0.4 | mpc=13.7",
                "aiyagari | givenRate=2 | capital=7.3999 assets=1.0305 wealthGini=0.728 mpc=36.5",
                "aiyagari | " + TYPES + "| interestRate=3.8613 capital=5.6675 wealthGini=0.722 mpc=35.9",
                "aiyagari | taxProgressivity=0.18 | interestRate=3.7677 capital=5.7381 wealthGini=0.534 mpc=12.7",
                "huggett | " + BONDS + "debt=0.8 | bondPrice=0.97313 assets=0.8000",
                "aiyagari | " + QUARTERLY + "| wealthGini=0.361 topTenthWealth=25.2",
                "aiyagari | incomePersistence=0.99 | interestRate=3.919 wealthGini=0.709",
                "aiyagari | purchases=0.55 | interestRate=2.816 capital=6.546",
                "aiyagari | incomeSd=0 depreciation=100 | wealthGini=0.000000000 topTenthWealth=10.000000"
            })
    void referenceValues(String model, String economy, String expected) {
        Outcome outcome = Economies.named(model).outcome(economy);
        for (String pair : expected.split(" ", -1)) {
            BigDecimal value = new BigDecimal(StringUtils.substringAfter(pair, "="));
            assertThat(outcome.value(StringUtils.substringBefore(pair, "=")))
                    .as(pair + ": " + outcome.summary())
                    .isCloseTo(
                            value.doubleValue(),
                            within(Math.max(value.ulp().doubleValue(), 2e-4 * value.doubleValue())));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "aiyagari | " + QUARTERLY + "| The grid was refined to",
                "aiyagari | assetPoints=40 | too coarse for the printed digits",
                "aiyagari | incomeMethod=tauchen incomePersistence=0.99 | persistence of 0.99999993 and a standard deviation of 0.545, for the 0.99 and 0.4 entered",
                "aiyagari | purchases=0.55 | earn 0.522 and pay a lump-sum tax of 0.55, so every household keeps assets above 0.98",
                "aiyagari | method=value-iteration assetPoints=50 | too coarse for value iteration",
                "aiyagari | givenRate=5 | no single long run",
                "huggett | incomeMethod=tauchen incomeStates=7 incomePersistence=0.2 riskAversion=3 discountFactor=0.96 productivity=0.21804 borrowingLimit=1.69 | natural limit, which is 1.688."
            })
    @Tag("slow")
    void whatIsAmissIsSaid(String model, String economy, String words) {
        Outcome outcome = Economies.named(model).outcome(economy);
        assertThat(outcome.summary() + outcome.warnings()).contains(words);
    }

    @Test
    void steadyStatesAreComparedEvenIfNoTransitionJoinsThem() {
        Outcome outcome = AIYAGARI.outcome("debt=1.2 purchases=0.38 balancedBy=labourTax riskAversion=1.5", "debt=-1");
        assertThat(outcome.solved()).isFalse();
        assertThat(outcome.value("welfareSteadyState")).isCloseTo(1.27, within(0.01));
    }

    /** Each is another way to enter the same economy, so the reform's whole path must agree. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "typeDiscountFactors=[0.96,0.96] typeShares=[0.3,0.7] | riskAversion=1",
                "typeDiscountFactors=[0.96,0.96] typeShares=[0.3,0.7] riskAversion=2 frischElasticity=0.5 | riskAversion=2 frischElasticity=0.5",
                "incomeStates=2 incomeSd=0.4 taxProgressivity=0.25 | incomeStates=2 incomeSd=0.3"
            })
    @Tag("slow")
    void twoDescriptionsOfOneEconomyAgree(String one, String other) {
        Outcome first = AIYAGARI.outcome(SMALL + one, "productivity=1.02");
        Outcome second = AIYAGARI.outcome(SMALL + other, "productivity=1.02");
        assertThat(first.value("welfare")).isCloseTo(second.value("welfare"), within(1e-4));
        assertThat(first.series().get("capital").get(10))
                .isCloseTo(second.series().get("capital").get(10), within(1e-4));
    }

    /** C + G + A′ − A − (B′ − B) = Y − δK + r (A − K − B), where A − K − B is abroad. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "givenRate=2 capitalTax=20 | givenRate=3",
                "capitalTax=20 | givenRate=3",
                "givenRate=3.5 | givenRate=automatic",
                "givenRate=2 frischElasticity=0.5 | labourTax=10",
                TYPES + "| capitalTax=20",
                "purchases=0.3 balancedBy=labourTax frischElasticity=0.5 | taxProgressivity=0.2 phaseIn=5",
                "taxProgressivity=0.2 | incomePersistence=0.8 incomeSd=0.5",
                "purchases=0.55 | purchases=0.54",
                "debtToOutput=60 purchases=0.3 balancedBy=labourTax | debtToOutput=30 phaseIn=20"
            })
    @Tag("slow")
    void goodsAddUpAtEveryDate(String baseline, String reform) {
        Outcome outcome = AIYAGARI.outcome(SMALL + baseline, reform);
        assertThat(outcome.values()).as(outcome.summary()).containsKey("welfare");
        for (int t = 0; t < 40; t++) {
            int now = t;
            ToDoubleFunction<String> at = key -> outcome.series().get(key).get(now);
            double wealth = at.applyAsDouble("assets") - at.applyAsDouble("debt");
            double next = outcome.series().get("assets").get(t + 1)
                    - outcome.series().get("debt").get(t + 1);
            double capital = at.applyAsDouble("capital");
            assertThat(at.applyAsDouble("consumption") + at.applyAsDouble("purchases") + next - wealth)
                    .isCloseTo(
                            at.applyAsDouble("output")
                                    - 0.08 * capital
                                    + at.applyAsDouble("interestRate") / 100 * (wealth - capital),
                            within(2e-6));
        }
    }

    @Test
    void newBondsLeaveConsumptionAtTheEndowment() {
        Outcome outcome = HUGGETT.outcome(BONDS + "assetPoints=100", "debtToOutput=50 phaseIn=10");
        assertThat(outcome.value("debt")).isCloseTo(0.5 * 0.88, within(1e-12));
        assertThat(outcome.series().get("consumption").stream()).allMatch(consumed -> Math.abs(consumed - 0.88) < 1e-6);
        assertThat(HUGGETT.outcome(BONDS + "assetPoints=100 givenRate=1", "givenRate=2")
                        .value("assets"))
                .isGreaterThan(
                        HUGGETT.outcome(BONDS + "assetPoints=100 givenRate=1").value("assets"));
    }

    @Test
    void theFifthsSavingSumsToTheChangeInCapital() {
        Transition transition = Transition.of(
                PathSearch.solve(Economies.problem(AIYAGARI, SMALL, "productivity=1.02"), 150, Monitor.NONE),
                Monitor.NONE);
        Numbers capital = transition.path(Series.CAPITAL);
        for (int t : List.of(0, 7, 30)) {
            assertThat(transition.fifths().get().saving().stream()
                            .mapToDouble(path -> path.get(t))
                            .average()
                            .orElseThrow())
                    .isCloseTo(capital.get(t + 1) - capital.get(t), within(1e-6));
        }
    }

    @Test
    void aTableStartsAsTheChainThatItReplaces() {
        Model model = AIYAGARI.model();
        Settings before = AIYAGARI.settings(SMALL);
        Value table = Value.of("table");
        Map<String, Value> following = model.following(before, model.parameter("incomeMethod"), table);
        assertThat(following.keySet()).containsExactly("incomeLevels", "incomeTransitions");
        Scenario switched = Scenario.of(
                model.id(),
                before.with(following).with(Map.of("incomeMethod", table)).values(),
                List.of());
        assertThat(model.outcomes(Experiment.of(model, switched), Set.of("capital"), Progress.NONE)
                        .get(0)
                        .value("capital"))
                .isCloseTo(AIYAGARI.outcome(SMALL).value("capital"), within(1e-6));
    }
}
