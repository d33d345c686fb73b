//! title Public debt, r and g
//! source The arithmetic of Domar (1944) and Blanchard (2019), with the fiscal rule of Bohn (1998).
//! period year

// Debt and the budget are shares of output. Debt is stable if phi > (r - g)/(1 + g).
var b (long_name='Debt')
    s (long_name='The primary surplus')
    interest $I$ (long_name='The interest bill')
    snowball $S$ (long_name='Interest less growth');
varexo e $\varepsilon$ (long_name='A one-off deficit');
parameters r       $r$    (long_name='The real interest rate')
           g       $g$    (long_name='Growth')
           deficit $d$    (long_name='The usual primary deficit')
           phi     $\phi$ (long_name='The response to debt')
           b0      $b_0$  (long_name='The debt at which the deficit is usual');

r = 0.01;
g = 0.02;
deficit = 0.01;
phi = 0.04;
b0 = 1;

model;
  [name='Budget']
  b = b(-1) + snowball - s;
  [name='Snowball']
  snowball = (r - g)/(1 + g)*b(-1);
  [name='Interest']
  interest = r/(1 + g)*b(-1);
  [name='Fiscal rule']
  s = phi*(b(-1) - b0) - deficit - e;
end;

initval;
  b = 1;
end;
shocks;
  var e; stderr 0.1;
end;
stoch_simul(order=1, irf=60);

//! policy r g deficit phi
//! slider r -0.02 0.08
//! slider g -0.01 0.06
//! slider deficit -0.03 0.05
//! slider phi 0 0.15
//! slider b0 0 2
//! chart b points
//! chart s points
//! chart interest points
//! chart snowball points
//! phase b s

/*! {
  "title": "Public debt: when r passes g",
  "question": "Who pays for the government?",
  "description": "With r below g a deficit can last for ever. Above it, debt is stable only if the budget responds.",
  "reforms": [{"changes": {"r": 0.03}}]
} */
