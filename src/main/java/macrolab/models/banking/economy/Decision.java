package macrolab.models.banking.economy;

/** One household's period: where it starts, what it chooses, and the flows that follow. */
public record Decision(
        Budget budget, int s, double assets, double house, int work, double nextAssets, double nextHouse) {
    /** (20). */
    public double consumption() {
        return assets + transfer() + budget.income(s, house, nextHouse, work) - budget.savingCost(nextAssets);
    }

    /** (12). */
    public double output() {
        return budget.earnings(s, work);
    }

    public double deposits() {
        return budget.deposits(nextAssets);
    }

    public double loans() {
        return budget.loans(nextAssets);
    }

    public double transfer() {
        return budget.transfer(assets, house, s);
    }

    /** x^d − x^s. */
    public double investment() {
        return budget.purchases(house, nextHouse) - budget.sales(house, nextHouse);
    }

    public double maintenance() {
        return budget.technology().maintenance() * nextHouse;
    }

    public double imputedRent() {
        return budget.technology().imputedRent() * nextHouse;
    }

    public double bankingServices() {
        return budget.technology().depositCost() * deposits()
                + budget.technology().loanCost() * loans();
    }

    /** Goods output and the value that housing adds. */
    public double gnp() {
        return output() + imputedRent() - maintenance();
    }

    /** (24): the goods this household leaves to the government. */
    public double surplus() {
        return output() - consumption() - investment() - bankingServices() - maintenance();
    }

    /** (6), which binds. */
    public double reserves() {
        return budget.policy().reserveRatio() * deposits();
    }

    /** The bills that banks hold against this household's account, since they make no profit. */
    public double bills() {
        return deposits() - reserves() - loans();
    }

    public double netWorth() {
        return assets + house;
    }

    public boolean retired() {
        return budget.technology().retired(s);
    }
}
