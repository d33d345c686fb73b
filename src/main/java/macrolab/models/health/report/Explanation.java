package macrolab.models.health.report;

import java.util.List;
import macrolab.experiment.Passage;

/** The model in words and equations, numbered as in the thesis. */
public final class Explanation {
    public static final List<Passage> PASSAGES = List.of(
            Passage.of(
                    "What this is",
                    "The thesis leaves out the chances of its health shocks, the price of care and the endowments, and contradicts itself in places."
                            + " This is one coherent reading, with nine parameters fitted to its benchmark. Several of its reform results do not come out."),
            Passage.of(
                    "Households",
                    "People live for up to three periods of 20 years, and work in the first two. Each is born with an endowment and a risk type."
                            + " In each period a worker may be offered Medicaid, chooses insurance, learns a health shock ε, and then chooses care m,"
                            + " hours l and saving a. Health raises wages, utility and the chance ρ of living on.",
                    new Passage.Equation(
                            "\\max\\;\\mathrm{E}\\sum_{g=1}^{3}\\beta^{g-1}\\prod_{j<g}\\rho(h_j)\\Big[\\log c_g+\\gamma_{2,g}\\log(1-l_g)+\\gamma_{3,g}\\frac{h_g^{1-\\eta}-1}{1-\\eta}\\Big]",
                            "2.3, 2.27", "Households value consumption, leisure and health for as long as they live."),
                    new Passage.Equation(
                            "h_g=(1-\\delta_g)\\,h_{g-1}-\\varepsilon_g\\,e^{-A_m m^{\\vartheta}},\\qquad\\rho(h)=1-e^{-a_\\rho h^{b_\\rho}}",
                            "2.9, 2.26",
                            "Health wears out, care undoes part of each shock, and survival rises with health."),
                    new Passage.Equation(
                            "(1+\\tau_c)\\,c+(1-q)\\,p\\,m+s\\,\\pi+a=x+\\Pi+s\\,W-T(y),\\qquad W=s\\,w\\,e^{\\xi h}\\,l,\\quad s=1-\\tau_{mr}/2",
                            "2.4",
                            "Consumption, the household's share of its bill, the premium and saving are paid from resources, profit and earnings after tax.")),
            Passage.of(
                    "Insurance",
                    "An insurer pays a share q of each bill and gets care at a lower price. The private premium π is the same for everyone and leaves no"
                            + " profit, so the healthy pay for the sick, and it rises when they leave. The premium is deducted from taxable income y. Tastes for insurance vary, by a logit that the thesis does not have; without it no young household of low risk would buy.",
                    new Passage.Equation(
                            "\\pi=\\mathrm{E}\\big[\\,q(p\\,m)\\,p\\,m\\mid\\mathrm{privately\\ insured}\\big]",
                            "2.19",
                            "The premium is the mean claim of those who buy.")),
            Passage.of(
                    "The firm and the government",
                    "Output needs labour alone, and profit Π is shared equally. The government taxes income, payrolls and consumption, takes estates, and pays"
                            + " for Medicaid and Medicare. In the baseline its purchases are what is left; a reform keeps them, and moves one tax to do so.",
                    new Passage.Equation(
                            "Y=A\\,E^{\\alpha},\\qquad T(y)=b_0\\big[y-(y^{-b_1}+b_2)^{-1/b_1}\\big]+\\tau_y\\,y",
                            "2.15, 2.30",
                            "Output rises with effective labour, and the income tax has a progressive and a proportional part.")));

    private Explanation() {}
}
