//! title Cagan's demand for money
//! source P. Cagan (1956), "The Monetary Dynamics of Hyperinflation", with the foresight of Sargent and Wallace (1973).
//! period year

// Output and the real interest rate are fixed. Money and seigniorage are shares of a year's output.
var s (long_name='Seigniorage')
    m (long_name='Real money')
    pi $\pi$ (long_name='Inflation')
    growth $g$ (long_name='The growth of money');
varexo e $\varepsilon$ (long_name='Extra money growth');
parameters mu    $\mu$    (long_name='Money growth')
           alpha $\alpha$ (long_name='The flight from money')
           m0    $m_0$    (long_name='Money held at stable prices');

mu = 0.1;
alpha = 2;
m0 = 0.15;

model;
  [name='Money demand']
  m = m0*(1 + pi(+1))^(-alpha);
  [name='Money supply']
  growth = mu + e;
  [name='Real money']
  m = m(-1)*(1 + growth)/(1 + pi);
  // In a steady state this peaks at mu = 1/alpha.
  [name='Seigniorage']
  s = m*growth/(1 + growth);
end;

steady_state_model;
  growth = mu;
  pi = mu;
  m = m0*(1 + mu)^(-alpha);
  s = m*mu/(1 + mu);
end;
steady;

//! policy mu
//! slider mu 0 3
//! slider alpha 0.5 5
//! slider m0 0.05 0.4
//! chart s points
//! chart m points
//! chart pi points
//! chart growth points
//! phase pi m

/*! {
  "title": "Cagan: how much can printing raise?",
  "question": "What does money do?",
  "description": "Seigniorage has a Laffer curve, because people flee from money that loses its value.",
  "reforms": [{"changes": {"mu": 0.5}}, {"changes": {"mu": 1.5}}]
} */
