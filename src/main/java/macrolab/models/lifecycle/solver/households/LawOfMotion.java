package macrolab.models.lifecycle.solver.households;

/** One age's rules, laid out so that many cohorts can be moved through them quickly. */
public final class LawOfMotion {
    private final Rules rules;
    private final StateSpace space;
    private final Move[][] moves;

    /** A decision, and where on next year's grid it leads. */
    private record Move(Decision decision, double purchase, int row, int below, double above, boolean atTheTop) {}

    public LawOfMotion(Rules rules) {
        this.rules = rules;
        space = rules.year().space();
        moves = new Move[space.rows()][space.grid().size()];
    }

    /** Made when a household first needs it, since most states are empty. Two threads may both make it, to no harm. */
    private Move move(int row, int i, int near) {
        Decision decision = rules.decision(row, i);
        double wealth = rules.year().nextWealth(decision);
        int below = space.below(wealth, near);
        moves[row][i] = new Move(
                decision,
                rules.year().economy().housing().purchase(space.home(row), decision.home()),
                space.moved(row, decision.home()),
                below,
                space.shareAbove(wealth, below),
                wealth > space.grid().top() * (1 - 1e-9));
        return moves[row][i];
    }

    /** Adds what a cohort does this year to some totals, and returns its survivors next year, after their shocks. */
    public double[][] advance(double[][] mass, Totals totals) {
        double death = rules.year().economy().lifespan().death(rules.age());
        double[][] next = space.table();
        for (int row = 0; row < mass.length; row++) {
            advance(row, mass[row], death, next, totals);
        }
        return rules.year().nextShocks().forward(next, rules.age() + 1);
    }

    /** The sums are kept in local variables, because this loop is most of a transition's time. */
    private void advance(int row, double[] mass, double death, double[][] next, Totals totals) {
        double households = 0;
        double consumption = 0;
        double housing = 0;
        double owners = 0;
        double purchases = 0;
        double nominal = 0;
        double deposits = 0;
        double capital = 0;
        double output = 0;
        double assets = 0;
        double stopped = 0;
        int near = 0;
        for (int i = 0; i < mass.length; i++) {
            double here = mass[i];
            if (here > 0) {
                Move move = moves[row][i] == null ? move(row, i, near) : moves[row][i];
                near = move.below();
                Decision decision = move.decision();
                households += here;
                consumption += here * decision.consumption();
                housing += here * decision.house();
                owners += decision.home() > 0 ? here : 0;
                purchases += here * move.purchase();
                nominal += here * decision.nominal();
                deposits += decision.nominal() > 0 ? here * decision.nominal() : 0;
                capital += here * decision.capital();
                output += here * decision.output();
                assets += here * decision.nextAssets();
                stopped += move.atTheTop() ? here : 0;
                double survivors = (1 - death) * here;
                next[move.row()][move.below()] += survivors * (1 - move.above());
                next[move.row()][move.below() + 1] += survivors * move.above();
            }
        }
        totals.add(Total.HOUSEHOLDS, households);
        totals.add(Total.EARNINGS, households * rules.year().wage(rules.age(), row));
        totals.add(Total.INCOME, households * rules.year().income(rules.age(), row));
        totals.add(Total.CONSUMPTION, consumption);
        totals.add(Total.HOUSING, housing);
        totals.add(Total.OWNERS, owners);
        totals.add(Total.PURCHASES, purchases);
        totals.add(Total.DEPOSITS, deposits);
        totals.add(Total.LOANS, deposits - nominal);
        totals.add(Total.BUSINESS, capital);
        totals.add(Total.BUSINESS_OUTPUT, output);
        totals.add(Total.ESTATE_ASSETS, death * assets);
        totals.add(Total.ESTATE_HOUSES, death * housing);
        totals.add(Total.AT_THE_TOP, stopped * space.grid().top());
    }
}
