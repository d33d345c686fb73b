package macrolab.models.equations;

/** Model files with households, for the tests here. */
final class HouseholdFiles {
    /** Capital and a cycle in productivity. */
    static final String CAPITAL = """
            var Y K r w Z C; varexo eps; parameters alpha delta beta sigma borrow;
            alpha = 0.36; delta = 0.025; beta = 0.98; sigma = 1; borrow = 0;
            households;
              e = rouwenhorst(7, 0.966, 0.5); discount = beta; risk_aversion = sigma;
              interest = r; income = w*e; limit = -borrow;
            end;
            model;
              Z - 1 = 0.8*(Z(-1) - 1) + eps;
              Y = Z*K(-1)^alpha; w = (1 - alpha)*Y; r + delta = alpha*Y/K(-1);
              K = SUM(a); C = SUM(c);
            end;
            initval; Z = 1; K = 29; Y = 3.3; r = 0.016; w = 2.1; end;
            shocks; var eps; stderr 0.01; end;
            """;

    /** Nominal debt, a smoothed rule, news and a cheque. */
    static final String STICKY = """
            var Y pi i r B T C; varexo news cheque; parameters phi psi; phi = 1.5; psi = 0.1;
            households;
              e = rouwenhorst(7, 0.966, 0.7); discount = 0.978; risk_aversion = 1;
              interest = r; income = cheque + e*(Y - T);
            end;
            model;
              # gap = Y - 1;
              pi = 0.99*pi(+1) + 0.05*gap;
              i = 0.7*i(-1) + 0.3*(STEADY_STATE(r) + phi*pi + gap/8) + news(-4);
              r = i(-1) - pi;
              T = 0.2 + r*B(-1) + psi*(B(-1) - 2);
              B - B(-1) = r*B(-1) + 0.2 + cheque - T;
              B = SUM(a); C = SUM(c);
            end;
            initval; Y = 1; r = 0.004; i = r; B = 2; T = 0.21; end;
            shocks; var news; stderr 0.0025; var cheque; stderr 0.01; end;
            """;

    private HouseholdFiles() {}
}
