package macrolab.models.stabilizers.report;

import java.util.List;
import macrolab.experiment.Passage;

/** The model in words and equations, numbered as in the paper where its appendix gives the number. */
public final class Explanation {
    public static final String GAP =
            "The paper's abstract finds little effect on output. Here the flat tax has a large one, which rests on a stand-in tax schedule.";

    public static final List<Passage> PASSAGES = List.of(
            Passage.of(
                    "What this is",
                    "The equations are rebuilt from the paper's online appendix, which gives no calibration, so no value is"
                            + " confirmed: each parameter says whether it is sourced or assumed. The results are this model's, not the paper's. "
                            + GAP
                            + " A flat tax also strengthens monetary policy, since savers keep more of each rise in the interest rate; without that, its effect would be larger still."),
            Passage.of(
                    "Households",
                    "A period is a quarter. One patient household owns the firms and faces no risk of its own. Four times as many impatient"
                            + " households lose and find jobs, change skill, and can save only in nominal bonds b. The unemployed get a benefit Tᵘ,"
                            + " and the needy, whose benefit has run out, a safety net Tˢ. All pay a progressive tax T(x) on income, nominal interest included.",
                    new Passage.Equation(
                            "\\max\\;\\mathrm{E}\\sum_t\\beta^t\\Big[\\ln c_t-\\psi_1\\frac{n_t^{1+\\psi_2}}{1+\\psi_2}\\Big]",
                            "1",
                            "Households value consumption and dislike work."),
                    new Passage.Equation(
                            "(1+\\tau_c)\\,c+b^+-b=x-T(x)+T^s,\\qquad x=I_{t-1}\\,b+s\\,w\\,n+T^u,\\qquad b^+\\ge0",
                            "6–7",
                            "An impatient household's consumption and saving are paid from income after tax and the safety net."),
                    new Passage.Equation(
                            "\\frac{1}{c_t}=\\beta\\,\\mathrm{E}_t\\frac{1+I_t\\,(1-\\tau(x_{t+1}))}{c_{t+1}\\,\\pi_{t+1}}",
                            "32", "Saving balances the real return after tax against impatience.")),
            Passage.of(
                    "Firms",
                    "Firms may change their price with chance θ each quarter, so output answers to demand. M is marginal cost, and S the waste"
                            + " from unequal prices. A capital firm invests, at a cost of changing the stock.",
                    new Passage.Equation(
                            "S_t\\,y_t=a_t\\,k_t^{\\alpha}\\,l_t^{1-\\alpha},\\qquad 1=(1-\\theta)\\,\\pi_t^{\\frac{1}{\\mu-1}}+\\theta\\,(p_t^*)^{\\frac{1}{1-\\mu}}",
                            "43–44",
                            "Output is Cobb-Douglas less the waste, and inflation follows from the prices that are reset."),
                    new Passage.Equation(
                            "k_{t+1}+c_t+c^I_t+g_t=y_t+(1-\\delta)\\,k_t-\\xi-\\frac{\\zeta}{2}\\,\\gamma_t^2\\,k_t",
                            "48",
                            "Goods go to investment, consumption, purchases, the fixed cost and the cost of adjusting capital.")),
            Passage.of(
                    "Policy",
                    "The government taxes income, sales, property and profit, and cuts purchases and the patient household's lump sum when debt"
                            + " is high. The central bank follows a Taylor rule. Since nominal interest is taxed, the solution is unique only if"
                            + " φ (1 − τ) is above about 1, and the baseline is close to that edge.",
                    new Passage.Equation(
                            "\\ln\\frac{g_t}{\\bar g}=\\gamma_G\\ln\\frac{B_t}{\\bar B},\\qquad T^e_t=\\bar T^e+\\gamma_T\\ln\\frac{B_t}{\\bar B}",
                            "25–26",
                            "Purchases and the lump sum respond to debt."),
                    new Passage.Equation(
                            "I_t=\\max\\{0,\\;\\bar I+\\phi\\ln\\pi_t+\\varepsilon_t\\}",
                            "27",
                            "The interest rate rises with inflation and the monetary shock, and stops at zero.")),
            Passage.of(
                    "Shocks and jobs",
                    "Productivity, the policy rule and markups have independent autoregressive shocks. Together they set the state z of the labour"
                            + " market, which moves the chances of losing and finding a job. Policy changes hours, but never the number of jobs.",
                    new Passage.Equation(
                            "\\Pi_t=\\Pi+z_t\\,\\Delta,\\qquad z_t=\\ln a_t-\\varepsilon_t-0.1\\ln(\\mu_t/\\mu)",
                            "",
                            "The employment matrix is linear in a weighted sum of the shocks.")));

    private Explanation() {}
}
