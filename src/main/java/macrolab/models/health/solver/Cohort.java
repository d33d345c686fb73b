package macrolab.models.health.solver;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import macrolab.models.health.economy.Age;
import macrolab.models.health.economy.Birth;
import macrolab.models.health.economy.Choice;
import macrolab.models.health.economy.Cover;
import macrolab.models.health.economy.Policy;
import macrolab.models.health.economy.Prices;
import macrolab.models.health.economy.Situation;
import macrolab.numerics.Monitor;

/**
 * Everyone of one age in one period, as every history that they can have had, with its exact mass.
 *
 * @param lives masses are shares of the cohort at birth
 */
public record Cohort(Age age, List<Life> lives) {
    /** One history up to this period's choice. */
    public record Life(Birth birth, double mass, Situation situation, Cover cover, Choice choice) {}

    private record Arrival(Birth birth, double mass, Situation situation, double offer) {}

    static Cohort newborn(Prices prices, List<ContinuationValue> continuations, Monitor monitor) {
        Policy policy = prices.economy.policy();
        return choosing(
                Age.YOUNG,
                prices,
                continuations,
                monitor,
                Birth.all(prices.economy.people()).stream()
                        .map(birth -> new Arrival(
                                birth,
                                birth.share(),
                                new Situation(
                                        Age.YOUNG,
                                        birth.highRisk(),
                                        birth.endowment() * prices.povertyLine(),
                                        prices.economy.health().initial()),
                                policy.medicaidChance() * birth.partBelow(policy.medicaidLimit()))));
    }

    /** The survivors, a period later. */
    Cohort aged(Prices prices, List<ContinuationValue> continuations, Monitor monitor) {
        Age next = age == Age.YOUNG ? Age.MIDDLE : Age.OLD;
        Policy policy = prices.economy.policy();
        return choosing(
                next,
                prices,
                continuations,
                monitor,
                lives.stream().filter(life -> life.choice().affordable()).map(life -> {
                    double resources = (1 + prices.economy.firm().interest())
                            * life.choice().saving();
                    boolean eligible = next.works()
                            && policy.medicaidInMiddleAge()
                            && resources <= policy.medicaidLimit() * prices.povertyLine() * (1 + 1e-10);
                    return new Arrival(
                            life.birth(),
                            life.mass()
                                    * prices.economy
                                            .health()
                                            .survival(life.choice().health()),
                            new Situation(
                                    next,
                                    life.birth().highRisk(),
                                    resources,
                                    life.choice().health()),
                            eligible ? policy.medicaidChance() : 0);
                }));
    }

    public double total(ToDoubleFunction<Life> amount) {
        double total = 0;
        for (Life life : lives) {
            total += life.mass() == 0 ? 0 : life.mass() * amount.applyAsDouble(life);
        }
        return total;
    }

    public double mean(ToDoubleFunction<Life> amount) {
        return total(amount) / total(life -> 1);
    }

    private static Cohort choosing(
            Age age, Prices prices, List<ContinuationValue> continuations, Monitor monitor, Stream<Arrival> arrivals) {
        return new Cohort(
                age,
                arrivals.toList().parallelStream()
                        .flatMap(arrival -> {
                            monitor.checkpoint();
                            Situation situation = arrival.situation();
                            Menu menu = new Menu(
                                    prices,
                                    situation,
                                    arrival.offer() > 0,
                                    continuations.get(situation.highRisk() ? 1 : 0));
                            return menu.options().stream()
                                    .flatMap(option -> Stream.of(false, true)
                                            .map(bad -> new Life(
                                                    arrival.birth(),
                                                    arrival.mass()
                                                            * menu.chance(option, arrival.offer())
                                                            * prices.economy
                                                                    .health()
                                                                    .chance(age, situation.highRisk(), bad),
                                                    situation,
                                                    option.cover(),
                                                    bad ? option.bad() : option.mild())));
                        })
                        .toList());
    }
}
