//! title A textbook HANK economy
//! source In the manner of Auclert, Rognlie and Straub's intertemporal Keynesian cross.
//! period quarter

// The equations of the built-in model, with its names and units for the parameters. Steady-state output is 1.
// Here a reform keeps the baseline's discount factor unless it changes realRate, so more debt raises the real rate.
var Y (long_name='Output') C (long_name='Consumption') pi $\pi$ (long_name='Inflation')
    i (long_name='The nominal rate') r (long_name='The real rate') Z (long_name='Income after tax')
    B (long_name='Public debt') T (long_name='Taxes') G (long_name='Purchases') X (long_name='Transfers')
    v (long_name='The policy stance');
varexo rate (long_name='A rate shock') spending (long_name='Extra purchases') transfer (long_name='A transfer');
parameters inflationResponse $\phi$ (long_name='The response to inflation')
           debtResponse $\psi$ (long_name='The speed of repayment')
           shockPersistence $\rho$ (long_name='The persistence of shocks')
           phillipsSlope $\kappa$ (long_name='The Phillips slope')
           debt (long_name='Debt, in % of annual output')
           realRate (long_name='The real rate, in % a year')
           purchases (long_name='Purchases, in % of output')
           riskAversion $\sigma$ (long_name='Risk aversion')
           incomePersistence $\rho_e$ (long_name='Income persistence')
           incomeSd $\sigma_e$ (long_name='Income inequality')
           beta $\beta$ (long_name='The discount factor') B0 $\bar{B}$ G0 $\bar{G}$;

inflationResponse = 1.5; debtResponse = 0.1; shockPersistence = 0.6; phillipsSlope = 0.05;
debt = 50; realRate = 2; purchases = 20; riskAversion = 1; incomePersistence = 0.966; incomeSd = 0.7;
B0 = 4*debt/100; G0 = purchases/100;
beta = 0.98/(1 + realRate/400); // A first guess.

households;
  e = rouwenhorst(7, incomePersistence, incomeSd);
  discount = beta;
  risk_aversion = riskAversion;
  interest = r(-1);
  income = Z*e;
  limit = 0;
end;

model;
  # rbar = STEADY_STATE(r);
  [name='Budget'] B = (1 + r(-1))*B(-1) + G + X - T;
  [name='Fiscal rule', dynamic] T = G0 + rbar*B0 + debtResponse*(B(-1) - B0);
  [static] B = B0;
  [name='Phillips curve', dynamic] pi = phillipsSlope*(Y - 1) + pi(+1)/(1 + rbar);
  [static] Y = 1;
  [name='Taylor rule', dynamic] i = rbar + inflationResponse*pi + v;
  [static] pi = 0;
  [name='Fisher equation'] r = i - pi(+1);
  Z = Y - T + X;
  [name='Households hold the debt'] B = SUM(a);
  C = SUM(c);
  v = shockPersistence*v(-1) + rate;
  G = G0 + shockPersistence*(G(-1) - G0) + spending;
  X = shockPersistence*X(-1) + transfer;
end;

steady_state_targets; beta: r = realRate/400; end;
initval; Y = 1; G = G0; C = 1 - G; r = realRate/400; i = r; B = B0; T = G + r*B; Z = Y - T; end;
shocks; var rate; stderr 0.0025; var spending; stderr 0.01; var transfer; stderr 0.01; end;
stoch_simul(order=1, irf=21);

//! policy inflationResponse debtResponse shockPersistence phillipsSlope debt
//! slider inflationResponse 0.8 3, debtResponse 0.03 1, shockPersistence 0 0.95, phillipsSlope 0 0.3, debt 10 400
//! slider realRate 0.25 6, purchases 0 40, riskAversion 0.5 3, incomePersistence 0.8 0.99, incomeSd 0.3 1.2
//! chart Y percent
//! chart pi r annualised
//! chart B percent
