package macrolab.models.hank;

import java.util.List;
import macrolab.experiment.Passage;

/** The model in words and equations. */
final class Explanation {
    static final List<Passage> PASSAGES = List.of(
            Passage.of(
                    "Households",
                    "A period is a quarter. Households face risk to their earnings e, save in public debt, and cannot borrow. Those with little wealth spend much of any extra income. The discount factor is the one at which they hold the debt.",
                    new Passage.Equation(
                            "c+a'=(1+r_{t-1})\\,a+e\\,Z_t,\\qquad a'\\ge0,\\qquad Z_t=Y_t-T_t+X_t",
                            "",
                            "Consumption and saving are paid from wealth and a share of income after taxes and transfers.")),
            Passage.of(
                    "Policy and prices",
                    "The government borrows first and taxes later. Wages are sticky, so output follows demand and inflation follows output. The central bank answers inflation, and v is its shock.",
                    new Passage.Equation(
                            "B_t=(1+r_{t-1})B_{t-1}+G_t+X_t-T_t,\\qquad T_t=T+\\psi\\,(B_{t-1}-B)",
                            "",
                            "Debt grows with the deficit, and taxes rise with debt."),
                    new Passage.Equation(
                            "\\pi_t=\\kappa\\,(Y_t-1)+\\frac{\\pi_{t+1}}{1+r},\\qquad i_t=r+\\phi\\,\\pi_t+v_t,\\qquad r_t=i_t-\\pi_{t+1}",
                            "",
                            "The Phillips curve, the Taylor rule and the real rate.")),
            Passage.of(
                    "The solution, and two simpler economies",
                    "Households' saving equals the debt, and so Y = C + G. Responses are to first order: twice the shock has twice the effect, and rates have no lower bound. A representative agent spends only the interest on a windfall. With two agents, some spend all their income, and are as many as gives the same spending in the first quarter."));

    private Explanation() {}
}
