package macrolab.models.bewley.report;

import java.util.List;
import macrolab.experiment.Passage;

/** The two economies in words and equations. */
public final class Explanation {
    private static final Passage REFORMS = Passage.of(
            "Reforms and welfare",
            "A reform comes unannounced at t = 0, and households foresee all that follows. V₀ is a household's value in the"
                    + " baseline, V₁ its value on hearing of the reform, and V_T its value in the new steady state. Its gain is the"
                    + " share λ by which its baseline consumption would have to rise for ever to give V₁, or V_T if steady states"
                    + " alone are compared. The overall gain is the one λ for everybody that gives the same mean value.",
            new Passage.Equation(
                    "\\mathrm{E}\\sum_t\\beta^t\\,U\\big((1+\\lambda)\\,c_t,\\,n_t\\big)=V_1(a,e)",
                    "",
                    "Baseline consumption, raised by the share lambda, is worth as much as the reform."));

    private static final Passage VARIANTS = Passage.of(
            "Types, and a given rate",
            "Households may be of permanent types that differ only in β. The interest rate may also be given from outside. No asset market then clears, and what households hold beyond the assets at home is lent abroad.");

    private Explanation() {}

    public static List<Passage> ofAiyagari() {
        return List.of(
                Passage.of(
                        "Households",
                        "Households live for ever. Their labour efficiency e follows a Markov chain, and they cannot insure it: they can"
                                + " only save, or borrow up to a limit b. With a Frisch elasticity φ of 0, everyone works n = 1.",
                        new Passage.Equation(
                                "V(a,e)=\\max_{c,n,a'}\\Big\\{\\frac{c^{1-\\sigma}}{1-\\sigma}-\\psi\\frac{n^{1+1/\\varphi}}{1+1/\\varphi}+\\beta\\sum_{e'}\\Pi(e,e')\\,V(a',e')\\Big\\}",
                                "",
                                "The value of a state is the most that this period's utility and the discounted expected value can be."),
                        new Passage.Equation(
                                "c+a'=\\big(1+(1-\\tau_k)\\,r\\big)\\,a+(1-\\tau_l)\\,w\\,e\\,n+T,\\qquad a'\\ge-b",
                                "",
                                "Consumption and saving are paid from assets, interest and earnings after tax, and the transfer.")),
                Passage.of(
                        "The firm",
                        "A competitive firm rents capital and labour, and pays each its marginal product.",
                        new Passage.Equation(
                                "Y=Z\\,K^{\\alpha}L^{1-\\alpha},\\qquad r=\\alpha\\frac{Y}{K}-\\delta,\\qquad w=(1-\\alpha)\\frac{Y}{L}",
                                "",
                                "Output is Cobb-Douglas; the interest rate is the marginal product of capital less depreciation.")),
                Passage.of(
                        "The government and equilibrium",
                        "One instrument adjusts so that the government's budget holds in every period. Households hold the capital and"
                                + " the debt. Fear of a run of bad luck makes them save more than they would if insured, so the return"
                                + " after tax is below 1/β − 1.",
                        new Passage.Equation(
                                "G+T+(1+r)\\,B=\\tau_k\\,r\\,(K+B)+\\tau_l\\,w\\,L+B'",
                                "",
                                "Purchases, transfers and debt service are paid from the two taxes and new debt."),
                        new Passage.Equation(
                                "K+B=\\int a\\;d\\mu,\\qquad L=\\int e\\,n\\;d\\mu",
                                "",
                                "Capital and debt equal households' assets, and labour their efficiency times hours.")),
                Passage.of(
                        "A progressive tax",
                        "Earnings y = w e n may be taxed at a rate that rises with them. λ keeps the total that the flat tax would leave.",
                        new Passage.Equation(
                                "y_{\\mathrm{net}}=\\lambda\\,y^{1-\\tau},\\qquad\\int\\lambda\\,y^{1-\\tau}\\,d\\mu=(1-\\tau_l)\\,w\\,L",
                                "",
                                "Earnings after tax are a power of earnings before it, scaled to the flat tax's total.")),
                VARIANTS,
                REFORMS);
    }

    public static List<Passage> ofHuggett() {
        return List.of(
                Passage.of(
                        "Households",
                        "Households live for ever on an endowment e that follows a Markov chain. They cannot insure it, and trade a"
                                + " single bond, which costs q and pays 1 in the next period. Nobody may owe more than b.",
                        new Passage.Equation(
                                "V(a,e)=\\max_{c,a'}\\Big\\{\\frac{c^{1-\\sigma}}{1-\\sigma}+\\beta\\sum_{e'}\\Pi(e,e')\\,V(a',e')\\Big\\}",
                                "",
                                "The value of a state is the most that this period's utility and the discounted expected value can be."),
                        new Passage.Equation(
                                "c+q\\,a'=a+(1-\\tau)\\,Z\\,e,\\qquad a'\\ge-b",
                                "",
                                "Consumption and new bonds are paid from old bonds and the endowment.")),
                Passage.of(
                        "Equilibrium",
                        "Every bond that one household holds, another owes, or the government. The tighter the limit, the more households want to lend as"
                                + " a precaution and the less they may borrow, so the interest rate must fall, often below zero.",
                        new Passage.Equation(
                                "\\int a'\\;d\\mu=B',\\qquad r=\\frac{1}{q}-1",
                                "", "Bond holdings sum to the public debt, and the price gives the interest rate."),
                        new Passage.Equation(
                                "B=q\\,B'+\\tau\\,Z\\,L",
                                "",
                                "Public debt is repaid from new bonds and a tax on endowments.")),
                VARIANTS,
                REFORMS);
    }
}
