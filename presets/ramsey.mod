//! title The Ramsey model
//! source F. P. Ramsey (1928), "A Mathematical Theory of Saving", as developed by Cass and Koopmans (1965).
//! period year

// Households choose how much to save. The tax on capital income is handed back to them as a lump sum.
var c (long_name='Consumption')
    k (long_name='Capital')
    y (long_name='Output')
    r (long_name='The return after tax');
varexo G (long_name='Government purchases');
parameters tau   $\tau$   (long_name='The tax on capital income')
           beta  $\beta$  (long_name='The discount factor')
           sigma $\sigma$ (long_name='Aversion to uneven consumption')
           alpha $\alpha$ (long_name='The capital share')
           delta $\delta$ (long_name='Depreciation');

tau = 0.3;
beta = 0.96;
sigma = 2;
alpha = 0.33;
delta = 0.08;

model;
  [name='Production']
  y = k(-1)^alpha;
  [name='Return']
  r = (1 - tau)*(alpha*y/k(-1) - delta);
  [name='Resources']
  k = (1 - delta)*k(-1) + y - c - G;
  [name='Euler equation']
  c^(-sigma) = beta*(1 + r(+1))*c(+1)^(-sigma);
end;

initval;
  G = 0.2;
end;
steady_state_model;
  r = 1/beta - 1;
  k = (alpha/(r/(1 - tau) + delta))^(1/(1 - alpha));
  y = k^alpha;
  c = y - delta*k - G;
end;
steady;

//! policy tau
//! slider tau 0 0.7
//! slider beta 0.9 0.99
//! slider sigma 0.5 5
//! slider alpha 0.2 0.5
//! slider delta 0.03 0.15
//! chart c percent
//! chart k percent
//! chart y percent
//! chart r points
//! phase k c

/*! {
  "title": "Ramsey: ending the tax on capital",
  "question": "What makes a country rich?",
  "description": "Consumption jumps down onto the saddle path, and then climbs to a higher steady state.",
  "reforms": [{"changes": {"tau": 0}}]
} */
