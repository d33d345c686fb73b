//! title Solow's growth model
//! source R. M. Solow (1956), "A Contribution to the Theory of Economic Growth"; the golden rule is Phelps's (1961).
//! period year

// Quantities are per effective worker, so that a balanced growth path is a steady state.
var c (long_name='Consumption')
    y (long_name='Output')
    k (long_name='Capital')
    excess $d$ (long_name='The return less the growth rate');
parameters s     $s$      (long_name='The saving rate')
           n     $n$      (long_name='Population growth')
           g     $g$      (long_name='Technical progress')
           alpha $\alpha$ (long_name='The capital share')
           delta $\delta$ (long_name='Depreciation');

s = 0.2;
n = 0.01;
g = 0.02;
alpha = 0.33;
delta = 0.05;

model;
  [name='Production']
  y = k(-1)^alpha;
  [name='Consumption']
  c = (1 - s)*y;
  [name='Accumulation']
  (1 + n)*(1 + g)*k = (1 - delta)*k(-1) + s*y;
  // Long-run consumption is highest where this is zero, which is at s = alpha.
  [name='Distance from the golden rule']
  excess = alpha*y/k(-1) + 1 - delta - (1 + n)*(1 + g);
end;

steady_state_model;
  k = (s/((1 + n)*(1 + g) - 1 + delta))^(1/(1 - alpha));
  y = k^alpha;
  c = (1 - s)*y;
  excess = alpha*y/k + 1 - delta - (1 + n)*(1 + g);
end;
steady;

//! policy s n
//! slider s 0.05 0.7
//! slider n -0.01 0.04
//! slider g 0 0.05
//! slider alpha 0.15 0.6
//! slider delta 0.02 0.15
//! chart c percent
//! chart y percent
//! chart k percent
//! chart excess points
//! phase k c

/*! {
  "title": "Solow: saving and the golden rule",
  "question": "What makes a country rich?",
  "description": "More saving always raises output. It raises long-run consumption only up to the golden rule.",
  "reforms": [{"changes": {"s": 0.33}}, {"changes": {"s": 0.55}}]
} */
