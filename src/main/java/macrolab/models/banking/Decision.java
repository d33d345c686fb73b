package macrolab.models.banking;

/** One household's period: where it starts, what it chooses, and the flows that follow. */
record Decision(Budget budget, int s, double assets, double house, int work, double nextAssets, double nextHouse) {
    /** (20). */
    double consumption() {
        return assets + transfer() + budget.income(s, house, nextHouse, work) - budget.savingCost(nextAssets);
    }

    /** (12). */
    double output() {
        return budget.earnings(s, work);
    }

    double deposits() {
        return budget.deposits(nextAssets);
    }

    double loans() {
        return budget.loans(nextAssets);
    }

    double transfer() {
        return budget.transfer(assets, house, s);
    }

    /** x^d − x^s. */
    double investment() {
        return budget.purchases(house, nextHouse) - budget.sales(house, nextHouse);
    }

    double maintenance() {
        return budget.technology().maintenance() * nextHouse;
    }

    double imputedRent() {
        return budget.technology().imputedRent() * nextHouse;
    }

    double bankingServices() {
        return budget.technology().depositCost() * deposits()
                + budget.technology().loanCost() * loans();
    }

    /** Goods output and the value that housing adds. */
    double gnp() {
        return output() + imputedRent() - maintenance();
    }

    /** (24): the goods this household leaves to the government. */
    double surplus() {
        return output() - consumption() - investment() - bankingServices() - maintenance();
    }

    /** (6), which binds. */
    double reserves() {
        return budget.policy().reserveRatio() * deposits();
    }

    /** The bills that banks hold against this household's account, since they make no profit. */
    double bills() {
        return deposits() - reserves() - loans();
    }

    double netWorth() {
        return assets + house;
    }

    boolean retired() {
        return budget.technology().retired(s);
    }
}
