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

    private record Arrival(Birth birth, double mass, Situation situation, double offer) {
        /** One for each cover and each shock. */
        Stream<Life> lives(Prices prices, ContinuationValue continuation) {
            Menu menu = new Menu(prices, situation, offer > 0, continuation);
            double ofBad = prices.economy.health().badChance(situation.age(), situation.highRisk());
            return menu.options().stream().flatMap(option -> {
                double covered = mass * menu.chance(option, offer);
                return Stream.of(
                        new Life(birth, covered * (1 - ofBad), situation, option.cover(), option.mild()),
                        new Life(birth, covered * ofBad, situation, option.cover(), option.bad()));
            });
        }
    }

    static Cohort newborn(Prices prices, List<ContinuationValue> continuations, Monitor monitor) {
        Policy policy = prices.economy.policy();
        double health = prices.economy.health().initial();
        Stream<Arrival> arrivals = Birth.all(prices.economy.people()).stream().map(birth -> {
            double resources = birth.endowment() * prices.povertyLine();
            double offer = policy.medicaidChance() * birth.partBelow(policy.medicaidLimit());
            return new Arrival(
                    birth, birth.share(), new Situation(Age.YOUNG, birth.highRisk(), resources, health), offer);
        });
        return choosing(Age.YOUNG, prices, continuations, monitor, arrivals);
    }

    /** The survivors, a period later. */
    Cohort aged(Prices prices, List<ContinuationValue> continuations, Monitor monitor) {
        Age next = age == Age.YOUNG ? Age.MIDDLE : Age.OLD;
        Policy policy = prices.economy.policy();
        double gross = 1 + prices.economy.firm().interest();
        double limit = policy.medicaidLimit() * prices.povertyLine() * (1 + 1e-10);
        Stream<Life> living = lives.stream().filter(life -> life.choice().affordable());
        return choosing(next, prices, continuations, monitor, living.map(life -> {
            Choice last = life.choice();
            Situation situation = new Situation(next, life.birth().highRisk(), gross * last.saving(), last.health());
            boolean eligible = next.works() && policy.medicaidInMiddleAge() && situation.resources() <= limit;
            double mass = life.mass() * prices.economy.health().survival(last.health());
            return new Arrival(life.birth(), mass, situation, eligible ? policy.medicaidChance() : 0);
        }));
    }

    public double total(ToDoubleFunction<Life> amount) {
        double total = 0;
        for (Life life : lives) {
            total += life.mass() == 0 ? 0 : life.mass() * amount.applyAsDouble(life);
        }
        return total;
    }

    public double mean(ToDoubleFunction<Choice> amount) {
        return total(life -> amount.applyAsDouble(life.choice())) / total(life -> 1);
    }

    private static Cohort choosing(
            Age age, Prices prices, List<ContinuationValue> continuations, Monitor monitor, Stream<Arrival> arrivals) {
        Stream<Life> lives = arrivals.toList().parallelStream().flatMap(arrival -> {
            monitor.checkpoint();
            return arrival.lives(prices, continuations.get(arrival.situation().highRisk() ? 1 : 0));
        });
        return new Cohort(age, lives.toList());
    }
}
