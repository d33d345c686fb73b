package macrolab.models.banking.economy;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import macrolab.experiment.timing.Timing;

/** An economy part of the way from one to another with the same states: each number has moved by the same share. */
record Blend(double weight) {
    Economy of(Economy from, Economy to) {
        return weight == 0
                ? from
                : new Economy(
                        of(from.preferences(), to.preferences()),
                        of(from.technology(), to.technology()),
                        of(from.risk(), to.risk()),
                        each(from.policy(), to.policy(), this::of));
    }

    private Preferences of(Preferences from, Preferences to) {
        return new Preferences(
                of(from.consumptionShare(), to.consumptionShare()),
                of(from.housingShare(), to.housingShare()),
                of(from.riskAversion(), to.riskAversion()),
                of(from.discountFactor(), to.discountFactor()),
                of(from.publicWeight(), to.publicWeight()),
                of(from.retireeWeight(), to.retireeWeight()),
                of(from.timeEndowment(), to.timeEndowment()));
    }

    private Technology of(Technology from, Technology to) {
        return new Technology(
                of(from.depositCost(), to.depositCost()),
                of(from.loanCost(), to.loanCost()),
                of(from.maintenance(), to.maintenance()),
                of(from.rentalCost(), to.rentalCost()),
                of(from.resaleShare(), to.resaleShare()),
                list(from.wages(), to.wages()),
                list(from.productivity(), to.productivity()),
                from.houseSizes());
    }

    private ShockProcess of(ShockProcess from, ShockProcess to) {
        return new ShockProcess(
                matrix(from.aggregate(), to.aggregate()),
                each(from.household(), to.household(), this::matrix),
                list(from.newborn(), to.newborn()));
    }

    private Arrangement of(Arrangement from, Arrangement to) {
        return new Arrangement(
                of(from.inflationFactor(), to.inflationFactor()),
                of(from.billRate(), to.billRate()),
                of(from.reserveRatio(), to.reserveRatio()),
                of(from.taxRate(), to.taxRate()),
                of(from.indigentTransfer(), to.indigentTransfer()),
                list(from.stateTransfers(), to.stateTransfers()));
    }

    private double of(double from, double to) {
        return Timing.between(from, to, weight);
    }

    private List<Double> list(List<Double> from, List<Double> to) {
        return each(from, to, (start, end) -> of(start, end));
    }

    private List<List<Double>> matrix(List<List<Double>> from, List<List<Double>> to) {
        return each(from, to, this::list);
    }

    private static <T> List<T> each(List<T> from, List<T> to, BinaryOperator<T> blend) {
        return from.equals(to)
                ? from
                : IntStream.range(0, from.size())
                        .mapToObj(i -> blend.apply(from.get(i), to.get(i)))
                        .toList();
    }
}
