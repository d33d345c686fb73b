package macrolab.models.lifecycle.solver;

import java.util.ArrayList;
import java.util.List;
import macrolab.models.lifecycle.economy.Economy;
import macrolab.models.lifecycle.economy.Lifespan;
import macrolab.models.lifecycle.solver.households.Decision;
import macrolab.models.lifecycle.solver.households.LawOfMotion;
import macrolab.models.lifecycle.solver.households.Rules;
import macrolab.models.lifecycle.solver.households.StateSpace;
import macrolab.models.lifecycle.solver.households.Total;
import macrolab.models.lifecycle.solver.households.Totals;
import macrolab.models.lifecycle.solver.households.Year;
import macrolab.numerics.Monitor;

/** An economy that has always been the same: the rules of every age, and the households who follow them. */
public final class LongRun {
    /** The wealth at the grid's top, for each household of the economy, that counts as none. */
    static final double NEGLIGIBLE = 1e-6;

    private static final int MOST_LENGTHENINGS = 2;

    private final Year year;
    private final List<Rules> rules = new ArrayList<>();
    private final List<double[][]> masses = new ArrayList<>();
    private final List<Totals> byAge = new ArrayList<>();
    private final Totals totals;

    private LongRun(Economy economy, StateSpace space, Monitor monitor) {
        year = new Year(economy, economy, space);
        double[][] value = space.table();
        for (int age = Lifespan.LAST_AGE; age >= Lifespan.FIRST_AGE; age--) {
            monitor.checkpoint();
            rules.add(0, year.solve(age, value));
            value = rules.get(0).value();
        }
        double[][] mass = year.nextShocks().newborn(economy.lifespan().births());
        for (Rules ofAge : rules) {
            monitor.checkpoint();
            masses.add(mass);
            byAge.add(new Totals());
            mass = new LawOfMotion(ofAge).advance(mass, byAge.get(byAge.size() - 1));
        }
        totals = Totals.sum(byAge);
    }

    /** The grid is lengthened while the richest reach its top. */
    static LongRun solve(Economy economy, int points, Monitor monitor) {
        LongRun longRun = new LongRun(economy, StateSpace.of(economy, points), monitor);
        for (int k = 0; k < MOST_LENGTHENINGS && longRun.totals.of(Total.AT_THE_TOP) > NEGLIGIBLE; k++) {
            longRun = new LongRun(economy, longRun.space().longer(), monitor);
        }
        return longRun;
    }

    public Year year() {
        return year;
    }

    public Economy economy() {
        return year.economy();
    }

    public StateSpace space() {
        return year.space();
    }

    public Rules rules(int age) {
        return rules.get(age - Lifespan.FIRST_AGE);
    }

    /** Nothing follows the last age. */
    double[][] value(int age) {
        return age > Lifespan.LAST_AGE ? space().table() : rules(age).value();
    }

    /** After the age's shocks, as shares of the whole population. */
    double[][] mass(int age) {
        return masses.get(age - Lifespan.FIRST_AGE);
    }

    Totals totals(int age) {
        return byAge.get(age - Lifespan.FIRST_AGE);
    }

    Totals totals() {
        return totals;
    }

    /** Takes the households of one state. */
    interface Visitor {
        void visit(int row, double mass, Decision decision);
    }

    /** Goes through the states of an age that have anyone in them. */
    void forEach(int age, Visitor visitor) {
        double[][] mass = mass(age);
        for (int row = 0; row < mass.length; row++) {
            for (int i = 0; i < mass[row].length; i++) {
                if (mass[row][i] > 0) {
                    visitor.visit(row, mass[row][i], rules(age).decision(row, i));
                }
            }
        }
    }
}
