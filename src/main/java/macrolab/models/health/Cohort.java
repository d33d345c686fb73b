package macrolab.models.health;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import macrolab.numerics.Monitor;

/**
 * Everyone of one age in one period, as every history that they can have had, with its exact mass.
 *
 * @param lives masses are shares of the cohort at birth
 */
record Cohort(Age age, List<Life> lives) {
    /** One history up to this period's choice. */
    record Life(Birth birth, double mass, Situation situation, Cover cover, Choice choice) {}

    private record Arrival(Birth birth, double mass, Situation situation, double offer) {}

    static Cohort newborn(Terms terms, List<Outlook> outlooks, Monitor monitor) {
        Policy policy = terms.economy.policy();
        return choosing(
                Age.YOUNG,
                terms,
                outlooks,
                monitor,
                Birth.all(terms.economy.people()).stream()
                        .map(birth -> new Arrival(
                                birth,
                                birth.share(),
                                new Situation(
                                        Age.YOUNG,
                                        birth.highRisk(),
                                        birth.endowment() * terms.povertyLine(),
                                        terms.economy.health().initial()),
                                policy.medicaidChance() * birth.partBelow(policy.medicaidLimit()))));
    }

    /** The survivors, a period later. */
    Cohort aged(Terms terms, List<Outlook> outlooks, Monitor monitor) {
        Age next = age == Age.YOUNG ? Age.MIDDLE : Age.OLD;
        Policy policy = terms.economy.policy();
        return choosing(
                next,
                terms,
                outlooks,
                monitor,
                lives.stream().filter(life -> life.choice().affordable()).map(life -> {
                    double resources = (1 + terms.economy.firm().interest())
                            * life.choice().saving();
                    boolean eligible = next.works()
                            && policy.medicaidInMiddleAge()
                            && resources <= policy.medicaidLimit() * terms.povertyLine() * (1 + 1e-10);
                    return new Arrival(
                            life.birth(),
                            life.mass()
                                    * terms.economy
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

    double total(ToDoubleFunction<Life> amount) {
        double total = 0;
        for (Life life : lives) {
            total += life.mass() == 0 ? 0 : life.mass() * amount.applyAsDouble(life);
        }
        return total;
    }

    double mean(ToDoubleFunction<Life> amount) {
        return total(amount) / total(life -> 1);
    }

    private static Cohort choosing(
            Age age, Terms terms, List<Outlook> outlooks, Monitor monitor, Stream<Arrival> arrivals) {
        return new Cohort(
                age,
                arrivals.toList().parallelStream()
                        .flatMap(arrival -> {
                            monitor.checkpoint();
                            Situation situation = arrival.situation();
                            Menu menu = new Menu(
                                    terms, situation, arrival.offer() > 0, outlooks.get(situation.highRisk() ? 1 : 0));
                            return menu.options().stream()
                                    .flatMap(option -> Stream.of(false, true)
                                            .map(bad -> new Life(
                                                    arrival.birth(),
                                                    arrival.mass()
                                                            * menu.chance(option, arrival.offer())
                                                            * terms.economy
                                                                    .health()
                                                                    .chance(age, situation.highRisk(), bad),
                                                    situation,
                                                    option.cover(),
                                                    bad ? option.bad() : option.mild())));
                        })
                        .toList());
    }
}
