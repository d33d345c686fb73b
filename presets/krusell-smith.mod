//! title Krusell and Smith's economy
//! source After Krusell and Smith (1998), to first order, with earnings in place of their unemployment.
//! period quarter

// Households save in capital against risk to their own earnings, and all face one cycle in productivity.
var Y (long_name='Output') C (long_name='Consumption') I (long_name='Investment') K (long_name='Capital')
    r (long_name='The return on capital') w (long_name='The wage') Z (long_name='Productivity');
varexo eps $\varepsilon$ (long_name='A productivity shock');
parameters gap (long_name='The gap in patience') sd_e $\sigma_e$ (long_name='Earnings inequality')
           rho_e $\rho_e$ (long_name='The persistence of earnings') rho $\rho$ (long_name='The persistence of productivity')
           sigma $\sigma$ (long_name='Risk aversion') alpha $\alpha$ (long_name='The capital share')
           delta $\delta$ (long_name='Depreciation') rstar $r^*$ (long_name='The usual return')
           beta $\beta$ (long_name='The highest discount factor');
gap = 0; sd_e = 0.5; rho_e = 0.966; rho = 0.9; sigma = 1; alpha = 0.36; delta = 0.025; rstar = 0.01; beta = 0.985;

households;
  e = rouwenhorst(7, rho_e, sd_e);
  discount = types([beta, beta - gap], [0.2, 0.8]);
  risk_aversion = sigma;
  interest = r;
  income = w*e;
  limit = 0;
end;

model;
  Y = Z*K(-1)^alpha;
  r = alpha*Y/K(-1) - delta;
  w = (1 - alpha)*Y;
  [name='Households own the capital'] K = SUM(a);
  C = SUM(c);
  I = K - (1 - delta)*K(-1);
  log(Z) = rho*log(Z(-1)) + eps;
end;

steady_state_targets; beta: r = rstar; end;
initval; Z = 1; r = rstar; K = (alpha/(r + delta))^(1/(1 - alpha)); Y = K^alpha; w = (1 - alpha)*Y; I = delta*K; C = Y - I; end;
shocks; var eps; stderr 0.007; end;
stoch_simul(order=1, irf=40);

//! policy rho sd_e rho_e
//! slider gap 0 0.03, sd_e 0.2 1, rho_e 0.8 0.98, rho 0 0.97, sigma 0.5 4, alpha 0.25 0.45, delta 0.01 0.04, rstar 0.005 0.02
//! chart Y C I K percent

/*! {
  "title": "Krusell and Smith: does inequality matter for the cycle?",
  "question": "What drives the business cycle?",
  "description": "Unequal households move almost as one agent would. Open a gap in patience in the baseline, and they part.",
  "reforms": [{"name": "One agent", "changes": {"households.kind": "representative"}}]
} */
