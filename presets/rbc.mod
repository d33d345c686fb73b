//! title A real business cycle model
//! source After Kydland and Prescott (1982), and King, Plosser and Rebelo (1988).
//! period quarter

// Utility is log(c) - chi*n^(1 + 1/eta)/(1 + 1/eta). Markets are competitive, and there is no money.
var y (long_name='Output')
    c (long_name='Consumption')
    i (long_name='Investment')
    n (long_name='Hours')
    k (long_name='Capital')
    w (long_name='The wage')
    r (long_name='The real interest rate')
    z (long_name='Log productivity')
    g (long_name='Log purchases');
varexo e_z $\varepsilon^z$ (long_name='A productivity shock')
       e_g $\varepsilon^g$ (long_name='A spending shock');
parameters eta   $\eta$   (long_name='The Frisch elasticity')
           rho_z $\rho_z$ (long_name='The persistence of productivity')
           rho_g $\rho_g$ (long_name='The persistence of spending')
           share $s_g$    (long_name='The share of government')
           alpha $\alpha$ (long_name='The capital share')
           beta  $\beta$  (long_name='The discount factor')
           delta $\delta$ (long_name='Depreciation')
           chi   $\chi$   (long_name='The weight on work')
           G     $G$      (long_name='Usual purchases');

eta = 1;
rho_z = 0.95;
rho_g = 0.9;
share = 0.2;
alpha = 0.33;
beta = 0.99;
delta = 0.025;
chi = 1;

model;
  [name='Production']
  y = exp(z)*k(-1)^alpha*n^(1 - alpha);
  [name='Wage']
  w = (1 - alpha)*y/n;
  [name='Return']
  r = alpha*y/k(-1) - delta;
  [name='Labour supply']
  chi*n^(1/eta) = w/c;
  [name='Euler equation']
  1/c = beta*(1 + r(+1))/c(+1);
  [name='Accumulation']
  k = (1 - delta)*k(-1) + i;
  [name='Resources']
  y = c + i + G*exp(g);
  z = rho_z*z(-1) + e_z;
  g = rho_g*g(-1) + e_g;
end;

steady_state_model;
  r = 1/beta - 1;
  capital_output = alpha/(r + delta);
  n = ((1 - alpha)/(chi*(1 - share - delta*capital_output)))^(eta/(1 + eta));
  y = capital_output^(alpha/(1 - alpha))*n;
  k = capital_output*y;
  i = delta*k;
  G = share*y;
  c = y - i - G;
  w = (1 - alpha)*y/n;
  z = 0;
  g = 0;
end;

shocks;
  var e_z; stderr 0.007;
  var e_g; stderr 0.01;
end;
stoch_simul(order=1, irf=40, hp_filter=1600);

//! policy eta rho_z
//! slider eta 0.1 5
//! slider share 0 0.4
//! slider alpha 0.2 0.45
//! slider beta 0.97 0.998
//! slider delta 0.01 0.1
//! slider chi 0.5 2
//! chart y percent
//! chart c percent
//! chart i percent
//! chart n percent
//! chart k percent
//! chart w percent
//! chart r annualised
//! phase k c

/*! {
  "title": "Real business cycles",
  "question": "What drives the business cycle?",
  "description": "People work and invest when it pays. How much depends on how long the good times will last.",
  "reforms": [{"changes": {"rho_z": 0.5}}]
} */
