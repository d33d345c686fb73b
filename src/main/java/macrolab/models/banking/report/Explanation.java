package macrolab.models.banking.report;

import java.util.List;
import macrolab.experiment.Passage;

/** The model in words and equations, numbered as in the paper. */
public final class Explanation {
    public static final List<Passage> PASSAGES = List.of(
            Passage.of(
                    "Households",
                    "Households are born with nothing, work for a high or a low wage, retire and die, all at random (the state s)."
                            + " Each period, an eighth of a year, one chooses whether to work (n), which house to live in (k′, with 0"
                            + " for renting), and how much to deposit (d) or borrow (l). It carries financial assets a′ into the next"
                            + " period. The aggregate state z moves productivity and policy.",
                    new Passage.Equation(
                            "v(a,k,s,z)=\\max\\Big\\{U_1(c,k',\\tau-n,s)+\\beta\\sum_{s',z'}\\pi(s',z'\\mid s,z)\\,v(a',k',s',z')\\Big\\}",
                            "19",
                            "The value of a state is the most that this period's utility and the discounted expected value can be."),
                    new Passage.Equation(
                            "c+x^d+d+\\mu k'=a+(1-\\theta)\\,(w\\,n+i_D\\,d-i_L\\,l)+x^s+l+\\omega",
                            "20",
                            "Consumption, house purchases, deposits and maintenance are paid from assets, income after tax, house sales, loans and transfers."),
                    new Passage.Equation(
                            "l\\le\\phi\\,k'\\varepsilon,\\qquad a'=\\frac{d-l}{\\varepsilon},\\qquad k'=k+x^d-\\frac{x^s}{\\phi}",
                            "21–23",
                            "Loans are limited by the resale value of the house, inflation erodes deposits and loans, and houses sell at a loss.")),
            Passage.of(
                    "Preferences",
                    "Workers enjoy goods, housing and leisure. A renter buys housing at γ a unit out of c; a retiree cares for"
                            + " consumption alone. Everyone alive enjoys government spending g.",
                    new Passage.Equation(
                            "U_1^{\\mathrm{work}}=\\frac{\\big[c^{\\alpha-\\alpha_k}\\,k'^{\\,\\alpha_k}\\,(\\tau-n)^{1-\\alpha}\\big]^{1-\\psi}}{1-\\psi},"
                                    + "\\qquad U_1^{\\mathrm{retired}}=\\delta_r\\frac{c^{\\alpha(1-\\psi)}}{1-\\psi},"
                                    + "\\qquad U_2=\\delta_g\\frac{g^{\\alpha(1-\\psi)}}{1-\\psi}",
                            "",
                            "Utility has constant relative risk aversion, for workers, for retirees and from government spending.")),
            Passage.of(
                    "Banks",
                    "Banks take deposits, make loans, and hold reserves and T-bills. Competition leaves them no profit, so their"
                            + " rates follow the bill rate ι, and the reserve ratio ρ acts as a tax on deposits.",
                    new Passage.Equation(
                            "i_L=\\iota+\\eta_L,\\qquad i_D=(1-\\rho)\\,\\iota-\\eta_D",
                            "8–9",
                            "The loan rate is the bill rate plus the cost of lending; the deposit rate is what deposits earn after reserves, less their cost.")),
            Passage.of(
                    "The government and equilibrium",
                    "The government fixes inflation, the bill rate, the tax and the reserve ratio, takes the estates of the dead,"
                            + " and spends whatever households leave. y is the distribution of households. The policy has an"
                            + " equilibrium only if g is never negative.",
                    new Passage.Equation(
                            "g=\\sum_{a,k,s}y(a,k,s)\\,\\big[w\\,n+x^s-c-x^d-\\eta_D\\,d-\\eta_L\\,l-\\mu k'\\big]+\\phi\\,k^{\\mathrm{estates}}\\;\\ge\\;0",
                            "24",
                            "Government spending is output less consumption, investment, banking and maintenance, plus the houses of estates.")),
            Passage.of(
                    "Beyond the paper: policy over time",
                    "A reform can be announced ahead, phased in or temporary, and inflation and the bill rate can follow paths."
                            + " All of it is foreseen from t = 0, so (19) is stepped back from the long run. What households leave"
                            + " over, x, can be smoothed over N years by a fund F that earns no real interest; N = 0 is the paper.",
                    new Passage.Equation(
                            "F_t=(1-\\lambda)F_{t-1}+x_t-\\bar x,\\qquad g_t=\\bar x+\\lambda F_t,\\qquad\\lambda=\\frac{1}{1+8N}",
                            "",
                            "The fund takes each period's gap from the long run, and spending is the long run's plus a fixed share of the fund.")),
            Passage.of(
                    "Welfare",
                    "A reform comes unannounced. For each household alive then, λ is the factor on all its wealth W, future wages h"
                            + " included, that would be worth as much as the reform, transition and all. V adds the value of public"
                            + " consumption to that of private, and M is split between the two in proportion to their changes.",
                    new Passage.Equation(
                            "W=a+k+h(s,z),\\qquad\\lambda=\\left[\\frac{V(\\mathrm{reform})}{V(\\mathrm{baseline})}\\right]^{\\frac{1}{\\alpha(1-\\psi)}},"
                                    + "\\qquad M=\\frac{\\sum y\\,W\\,(\\lambda-1)}{\\sum y\\,W}",
                            "30, 34–35",
                            "The welfare gain is the wealth-weighted mean of each household's compensating factor, less one.")));

    private Explanation() {}
}
