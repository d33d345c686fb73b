//! title The three-equation New Keynesian model
//! source After Clarida, Galí and Gertler (1999), and Woodford (2003), with a lower bound on the interest rate.
//! period quarter

// Rates are per quarter. Prices are indexed to the inflation target, so the target moves no real variable.
var x (long_name='The output gap')
    pi $\pi$ (long_name='Inflation')
    i (long_name='The interest rate')
    r (long_name='The real interest rate')
    rule $i^*$ (long_name='The rate that the rule asks for')
    d (long_name='Demand')
    u (long_name='Cost pressure');
varexo demand $\varepsilon^d$ (long_name='A demand shock')
       supply $\varepsilon^u$ (long_name='A cost shock')
       policy $\varepsilon^i$ (long_name='A policy shock');
parameters phi_pi $\phi_\pi$ (long_name='The response to inflation')
           phi_x  $\phi_x$   (long_name='The response to the gap')
           rho_i  $\rho_i$   (long_name='Smoothing')
           target $\pi^*$    (long_name='The yearly inflation target')
           bound  $b$        (long_name='The yearly lower bound')
           kappa  $\kappa$   (long_name='The slope of the Phillips curve')
           sigma  $\sigma$   (long_name='Aversion to uneven consumption')
           beta   $\beta$    (long_name='The discount factor')
           rho_d  $\rho_d$   (long_name='The persistence of demand')
           rho_u  $\rho_u$   (long_name='The persistence of costs');

phi_pi = 1.5;
phi_x = 0.125;
rho_i = 0.7;
target = 0.02;
bound = 0;
kappa = 0.05;
sigma = 1;
beta = 0.995;
rho_d = 0.8;
rho_u = 0.6;

model;
  # rbar = 1/beta - 1;
  # pibar = target/4;
  [name='Demand']
  x = x(+1) - (r - rbar - d)/sigma;
  [name='Phillips curve']
  pi - pibar = beta*(pi(+1) - pibar) + kappa*x + u;
  [name='Taylor rule']
  rule = rho_i*rule(-1) + (1 - rho_i)*(rbar + pibar + phi_pi*(pi - pibar) + phi_x*x) + policy;
  [name='Lower bound']
  i = max(bound/4, rule);
  [name='Fisher equation']
  r = i - pi(+1);
  d = rho_d*d(-1) + demand;
  u = rho_u*u(-1) + supply;
end;

// With a bound there is a second steady state, in deflation. This is the one at the target.
steady_state_model;
  x = 0; d = 0; u = 0;
  r = 1/beta - 1;
  pi = target/4;
  i = r + pi;
  rule = i;
end;

shocks;
  var demand; stderr 0.003;
  var supply; stderr 0.001;
  var policy; stderr 0.001;
end;
stoch_simul(order=1, irf=20);

//! policy phi_pi phi_x rho_i target bound
//! slider phi_pi 0 4
//! slider phi_x 0 1
//! slider rho_i 0 0.95
//! slider target 0 0.06
//! slider bound -0.1 0.01
//! slider kappa 0.005 0.3
//! slider sigma 0.5 4
//! slider beta 0.98 0.997
//! slider rho_d 0 0.95
//! slider rho_u 0 0.95
//! chart x log
//! chart pi annualised
//! chart i annualised
//! chart r annualised
//! phase x pi

/*! {
  "title": "New Keynesian: a tougher Taylor rule",
  "question": "What drives the business cycle?",
  "description": "Demand, cost and policy shocks, with a lower bound. Drag the response to inflation below one.",
  "reforms": [{"changes": {"phi_pi": 3}}]
} */
