package macrolab.models.stabilizers.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.stabilizers.economy.Choices;
import macrolab.models.stabilizers.economy.Economy;
import macrolab.models.stabilizers.economy.Flows;
import macrolab.models.stabilizers.economy.ShockProcess;
import macrolab.models.stabilizers.economy.TaxSchedule;
import macrolab.numerics.DatedSystem;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import org.apache.commons.math3.analysis.differentiation.SparseGradient;

/**
 * The impatient households as Appendix E.1 has them: piecewise-linear rules, and a histogram. For each type, the
 * saving rule is given by the bonds at which each of some fixed amounts is saved, the first being where the limit
 * stops binding. The employed also have hours at each of those amounts. Everything here can be differentiated.
 */
final class Splines {
    /** The rules' numbers at one date, and the prices that they are used at. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Date(SparseGradient[] rules, SparseGradient inflation, SparseGradient interest, SparseGradient wage) {}

    /** One household's quarter. */
    private record Budget(
            SparseGradient saving, SparseGradient hours, SparseGradient income, SparseGradient consumption) {}

    private final Economy economy;
    private final ShockProcess risk;
    private final TaxSchedule tax;
    final double[] knots;
    final double[] bins;

    /** The economy's grid is the histogram's. */
    Splines(Economy economy, int knotCount) {
        this.economy = economy;
        risk = economy.risk();
        tax = economy.taxes().income();
        knots = new Economy.Grid(knotCount, economy.grid().top()).levels();
        bins = economy.grid().levels();
    }

    /** The numbers in the saving rules, which come before those of hours. */
    int savingSize() {
        return risk.types() * knots.length;
    }

    int size() {
        return savingSize() + risk.skills().size() * knots.length;
    }

    /** Where an employed type's hours start among the rules' numbers. */
    int hoursAt(int type) {
        return savingSize() + (type - risk.type(ShockProcess.EMPLOYED, 0)) * knots.length;
    }

    /** The rules' numbers from choices made on the knots as a grid. */
    double[] from(Choices choices) {
        return Tables.flat(Stream.concat(
                        Arrays.stream(choices.chosenFrom()),
                        Arrays.stream(choices.hours()).skip(risk.type(ShockProcess.EMPLOYED, 0)))
                .toArray(double[][]::new));
    }

    /** The Euler equation at each knot of the saving rules. */
    List<SparseGradient> euler(Date now, Date next, SparseGradient[][] chain) {
        List<SparseGradient> residuals = new ArrayList<>();
        double patience = economy.preferences().impatientPatience();
        SparseGradient[][] marginalValue = new SparseGradient[risk.types()][knots.length];
        for (int type = 0; type < risk.types(); type++) {
            for (int j = 0; j < knots.length; j++) {
                Budget then = budget(next, type, constant(knots[j]));
                SparseGradient netReturn =
                        next.interest().multiply(tax.kept(then.income())).add(1);
                marginalValue[type][j] = netReturn.divide(then.consumption().multiply(next.inflation()));
            }
        }
        for (int type = 0; type < risk.types(); type++) {
            for (int j = 0; j < knots.length; j++) {
                SparseGradient expected = constant(0);
                for (int to = 0; to < risk.types(); to++) {
                    expected.addInPlace(chain[type][to].multiply(marginalValue[to][j]));
                }
                SparseGradient consumption = budget(now, type, now.rules()[type * knots.length + j], constant(knots[j]))
                        .consumption();
                residuals.add(consumption.multiply(expected).multiply(patience).subtract(1));
            }
        }
        return residuals;
    }

    /** The labour condition at each knot of the hours rules. */
    List<SparseGradient> labour(Date now) {
        double curvature = economy.preferences().workCurvature();
        double weight =
                economy.preferences().workDisutility() * (1 + economy.taxes().sales());
        List<SparseGradient> residuals = new ArrayList<>();
        for (int type = risk.type(ShockProcess.EMPLOYED, 0); type < risk.types(); type++) {
            for (double knot : knots) {
                Budget budget = budget(now, type, constant(knot));
                SparseGradient cost = budget.hours().pow(curvature).multiply(budget.consumption());
                SparseGradient netWage = tax.kept(budget.income()).multiply(now.wage());
                residuals.add(
                        cost.multiply(weight / risk.skill(type)).divide(netWage).subtract(1));
            }
        }
        return residuals;
    }

    /** The {@link Flows}, for a histogram laid out type after type. */
    SparseGradient[] flows(Date now, SparseGradient[] mass) {
        SparseGradient[] flows = DatedSystem.constants(new double[Flows.COUNT]);
        for (int state = 0; state < mass.length; state++) {
            int type = state / bins.length;
            Budget budget = budget(now, type, constant(bins[state % bins.length]));
            SparseGradient count = mass[state].multiply(risk.impatientMass());
            flows[Flows.CONSUMPTION].addInPlace(count.multiply(budget.consumption()));
            flows[Flows.LABOUR].addInPlace(count.multiply(budget.hours()).multiply(risk.skill(type)));
            flows[Flows.BONDS].addInPlace(count.multiply(budget.saving()));
            flows[Flows.TAX].addInPlace(count.multiply(tax.owed(budget.income())));
            flows[Flows.TRANSFERS].addInPlace(count.multiply(economy.benefit(type) + economy.safetyNet(type)));
            flows[Flows.HOURS].addInPlace(count.multiply(budget.hours()));
        }
        return flows;
    }

    /** Next quarter's histogram: each bin's mass is split so as to keep its mean, and then types move. */
    SparseGradient[] forward(SparseGradient[] rules, SparseGradient[] mass, SparseGradient[][] chain) {
        SparseGradient[] spread = DatedSystem.constants(new double[mass.length]);
        for (int state = 0; state < mass.length; state++) {
            int type = state / bins.length;
            SparseGradient saving = saving(rules, type, bins[state % bins.length]);
            int j = segment(bins.length, k -> bins[k], saving.getValue());
            SparseGradient up = saving.getValue() >= bins[j + 1]
                    ? mass[state]
                    : mass[state].multiply(saving.subtract(bins[j]).divide(bins[j + 1] - bins[j]));
            spread[type * bins.length + j].addInPlace(mass[state].subtract(up));
            spread[type * bins.length + j + 1].addInPlace(up);
        }
        SparseGradient[] next = DatedSystem.constants(new double[mass.length]);
        for (int state = 0; state < mass.length; state++) {
            for (int to = 0; to < risk.types(); to++) {
                next[to * bins.length + state % bins.length].addInPlace(
                        spread[state].multiply(chain[state / bins.length][to]));
            }
        }
        return next;
    }

    /** (Π + zΔ) ⊗ P_s. */
    SparseGradient[][] chain(Numbers cyclicality, SparseGradient z) {
        SparseGradient[][] chain = new SparseGradient[risk.types()][risk.types()];
        for (int from = 0; from < chain.length; from++) {
            for (int to = 0; to < chain.length; to++) {
                chain[from][to] =
                        z.multiply(risk.move(cyclicality, from, to)).add(risk.move(risk.employment(), from, to));
            }
        }
        return chain;
    }

    /** The saving rules at each bin's bonds times a factor, as plain numbers. */
    double[][] savingAtBins(double[] rules, double factor) {
        double[][] chosenFrom = Tables.folded(rules, size() / knots.length);
        Tables.Entry saving = (type, i) -> Math.max(0, Vectors.interpolate(chosenFrom[type], knots, factor * bins[i]));
        return Tables.tabulate(risk.types(), bins.length, saving);
    }

    /** The hours rules, read at the histogram's bins. */
    double[][] hoursAtBins(double[] rules, double factor) {
        double[][] rows = Tables.folded(rules, size() / knots.length);
        Tables.Entry hours = (type, i) -> risk.employed(type)
                ? Vectors.interpolate(knots, rows[hoursAt(type) / knots.length], factor * bins[i])
                : 0;
        return Tables.tabulate(risk.types(), bins.length, hours);
    }

    private Budget budget(Date now, int type, SparseGradient held) {
        return budget(now, type, held, saving(now.rules(), type, held.getValue()));
    }

    /** (6) and (7). */
    private Budget budget(Date now, int type, SparseGradient held, SparseGradient saving) {
        SparseGradient bonds = held.divide(now.inflation());
        SparseGradient hours = risk.employed(type) ? hours(now.rules(), type, held) : constant(0);
        SparseGradient earnings = now.wage().multiply(hours).multiply(risk.skill(type));
        SparseGradient income = now.interest().multiply(bonds).add(earnings).add(economy.benefit(type));
        SparseGradient means = bonds.add(income).subtract(tax.owed(income)).add(economy.safetyNet(type));
        SparseGradient consumption =
                means.subtract(saving).divide(1 + economy.taxes().sales());
        return new Budget(saving, hours, income, consumption);
    }

    private SparseGradient saving(SparseGradient[] rules, int type, double held) {
        int first = type * knots.length;
        if (held <= rules[first].getValue()) {
            return constant(0);
        }
        int j = segment(knots.length, k -> rules[first + k].getValue(), held);
        SparseGradient below = rules[first + j];
        SparseGradient along = below.subtract(held).divide(below.subtract(rules[first + j + 1]));
        return along.multiply(knots[j + 1] - knots[j]).add(knots[j]);
    }

    private SparseGradient hours(SparseGradient[] rules, int type, SparseGradient held) {
        int j = segment(knots.length, k -> knots[k], held.getValue());
        SparseGradient below = rules[hoursAt(type) + j];
        SparseGradient along = held.subtract(knots[j]).divide(knots[j + 1] - knots[j]);
        return along.multiply(rules[hoursAt(type) + j + 1].subtract(below)).add(below);
    }

    /** The stretch between two points that holds a value, or else the nearest. */
    private static int segment(int count, IntToDoubleFunction point, double value) {
        int j = 0;
        while (j < count - 2 && point.applyAsDouble(j + 1) <= value) {
            j++;
        }
        return j;
    }

    private static SparseGradient constant(double value) {
        return SparseGradient.createConstant(value);
    }
}
