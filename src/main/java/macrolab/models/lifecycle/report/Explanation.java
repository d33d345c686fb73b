package macrolab.models.lifecycle.report;

import java.util.List;
import macrolab.experiment.Passage;

/** The model in words and equations. */
public final class Explanation {
    public static final List<Passage> PASSAGES = List.of(
            Passage.of(
                    "Households",
                    "A period is a year, and goods are years of mean earnings. Households live from 25 to at most 94, earn a wage that is humped in age and risky, and then draw a pension. Each year they choose consumption c, a house k′ or renting, business capital b if they are entrepreneurs, and a nominal position m: deposits if positive, a loan if negative. They value goods, housing and an estate, which the government collects.",
                    new Passage.Equation(
                            "c+m+b+\\mu k'+[k'\\ne k]\\,(k'-\\varphi k)=a+\\text{income},\\qquad m\\ge-(\\lambda k'+\\lambda_b b)",
                            "",
                            "The budget, and the limit on loans."),
                    new Passage.Equation(
                            "a'=m\\,\\frac{1+(1-\\theta)\\,i}{1+\\pi}+b+(1-\\theta)\\,(z\\,e^{1-\\nu}b^{\\nu}-\\delta b)",
                            "",
                            "Next year's assets. Nominal interest and profits are taxed."),
                    new Passage.Equation(
                            "i_D=(1-\\rho)\\,\\iota-\\eta_D,\\qquad i_L=\\iota+\\eta_L",
                            "",
                            "The banks' rates follow the bill rate.")),
            Passage.of(
                    "The news, and fixed rates",
                    "A reform is announced overnight, and foreseen from then on. So a fixed rate matters only that night, when old contracts are revalued. A unit lent at the old rate, of which 1/T is repaid each year, is then worth Q(0). Refinancing caps a loan's Q, and a jump in prices divides every nominal claim. The government stands behind the banks, and takes the other side.",
                    new Passage.Equation(
                            "Q_t=\\frac{(1-\\theta_t)\\,i^0+1/T+(1-1/T)\\,Q_{t+1}}{1+(1-\\theta_t)\\,i_t}",
                            "",
                            "The price of an old fixed-rate claim.")),
            Passage.of(
                    "The government",
                    "It sets inflation and the bill rate, and sells abroad the debt F that households do not hold. It buys the goods x that households leave over, and works off any debt above its target. Z is what debt would be at the usual spending. A lasting change of the real rate R is a change in the world's rate, which is why the bill rate follows inflation unless you say otherwise.",
                    new Passage.Equation(
                            "F_t=R_{t-1}F_{t-1}+g_t-x_t,\\qquad g_t=\\bar g-s\\,(Z_t-\\bar D)",
                            "",
                            "Foreign debt, and the rule for spending.")),
            Passage.of(
                    "Who gains",
                    "A household's wealth W includes the income that it expects. Its private gain is split by bringing the reform in piece by piece: the revaluation, the new interest rates, taxes and pensions, and the rest. Its public gain is the change in g over its life, shared equally and valued at cost. The model has no equity and no recessions, and house prices do not move.",
                    new Passage.Equation(
                            "\\text{gain}=W\\left[(V_1/V_0)^{1/(1-\\sigma)}-1\\right]+\\sum_t\\beta^t\\,\\text{survival}_t\\,(g_t-g)",
                            "",
                            "The private and the public gain.")));

    private Explanation() {}
}
