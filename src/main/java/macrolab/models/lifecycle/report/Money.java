package macrolab.models.lifecycle.report;

import macrolab.experiment.exhibits.Numbers;

/** Turns goods into thousands of dollars, for charts. */
record Money(double dollars) {
    static final String UNIT = "$ thousand";

    double of(double goods) {
        return goods * dollars / 1000;
    }

    Numbers of(Numbers goods) {
        return Numbers.tabulate(goods.size(), k -> of(goods.get(k)));
    }
}
