//! title A HANK economy for the lecture on interest rates
//! source In the manner of Kaplan, Moll and Violante (2018), and of Auclert, Rognlie and Straub (2024).
//! period quarter
var Y (long_name='Output') C (long_name='Consumption') pi $\pi$ (long_name='Inflation') i (long_name='The interest rate')
    r (long_name='The real rate') rule $i^*$ (long_name='The rate of the rule') B (long_name='Public debt')
    T (long_name='Taxes') G (long_name='Purchases') X (long_name='Transfers') u (long_name='Cost pressure') v (long_name='The policy stance');
varexo policy (long_name='A policy shock') news (long_name='A rate rise in a year') supply (long_name='A cost shock')
       spending (long_name='Extra purchases') cheque (long_name='A cheque');
parameters phi_pi $\phi_\pi$ (long_name='The response to inflation') phi_y $\phi_y$ (long_name='The response to output')
  rho_i $\rho_i$ (long_name='Smoothing') peg $w$ (long_name='The real-rate peg') bound $i_b$ (long_name='The yearly lower bound')
  balanced $b$ (long_name='Budget balancing') psi $\psi$ (long_name='The speed of repayment')
  aim $\chi$ (long_name='The targeting of cheques') credit $d$ (long_name='The borrowing limit') gap (long_name='The gap in patience')
  kappa $\kappa$ (long_name='The Phillips slope') rho $\rho$ (long_name='The persistence of shocks') B0 $\bar{B}$ (long_name='Usual debt')
  G0 $\bar{G}$ (long_name='Usual purchases') rstar $r^*$ (long_name='The usual real rate') beta $\beta$ (long_name='The highest discount factor');
phi_pi = 1.5; phi_y = 0; rho_i = 0; peg = 0; bound = 0; balanced = 0; psi = 0.3; aim = 0;
credit = 0; gap = 0.05; kappa = 0.05; rho = 0.6; B0 = 4; G0 = 0.2; rstar = 0.005; beta = 0.985;

households;
  e = rouwenhorst(7, 0.966, 0.7);
  discount = types([beta, beta - gap], [0.5, 0.5]);
  risk_aversion = 1;
  interest = r(-1);
  income = (Y - T)*e + X*(1 + aim*(1 - e)); // An aim of -1 follows earnings, and 0 pays all alike.
  limit = -credit;
end;

model;
  # rbar = STEADY_STATE(r);
  # owed = (1 + r(-1))*B(-1) + G + X;
  [name='Phillips curve'] pi = kappa*(Y - 1) + pi(+1)/(1 + rstar) + u;
  [name='Taylor rule'] rule = rho_i*rule(-1) + (1 - rho_i)*(rbar + phi_pi*pi + phi_y*(Y - 1));
  [name='The rate', dynamic] i = max(bound/4, (1 - peg)*rule + peg*(rbar + pi(+1)) + v); // A peg of 1 holds r still.
  [static] pi = 0;
  [name='Fisher equation'] r = i - pi(+1);
  [name='Fiscal rule'] T = balanced*(owed - B0) + (1 - balanced)*(G0 + rbar*B0 + psi*((1 + r(-1))*B(-1) - (1 + rbar)*B0));
  [name='Budget'] B = owed - T;
  [name='Households hold the debt'] B = SUM(a);
  C = SUM(c);
  v = rho*v(-1) + policy + news(-4);
  u = rho*u(-1) + supply;
  G = G0 + rho*(G(-1) - G0) + spending;
  X = cheque;
end;

steady_state_targets; beta: r = rstar; end;
initval; Y = 1; G = G0; C = 1 - G0; r = rstar; i = r; rule = r; B = B0; T = G0 + r*B0; end;
shocks; var policy; stderr 0.0025; var news; stderr 0.0025; var supply; stderr 0.001; var spending; stderr 0.01; var cheque; stderr 0.01; end;
stoch_simul(order=1, irf=20);
//! policy phi_pi phi_y rho_i peg bound balanced psi aim credit
//! slider phi_pi 0.5 3, phi_y 0 0.5, rho_i 0 0.9, peg 0 1, bound -0.1 0.01, balanced 0 1, psi 0.03 0.9, aim -1 1
//! slider credit 0 1, gap 0 0.12, kappa 0.005 0.2, rho 0 0.9, B0 1 8, G0 0.05 0.35, rstar 0.0025 0.01
//! chart Y C percent
//! chart pi r i annualised
//! chart B percent
/*! {"title": "HANK: the whole lecture on interest rates", "question": "What can a central bank do?",
  "description": "Many households spend what they earn, so a rate rise works mostly through income. Every rule is a slider.",
  "reforms": [{"name": "A balanced budget", "changes": {"balanced": 1}}]} */
