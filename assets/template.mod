// A model is a page of equations, in Dynare's language. Change anything:
// it is solved again as soon as you pause. This one is a small growth model.

//! title Your own model
//! source Equations in Dynare's language, from a file or typed in the window.

// 1. Declare the variables, the shocks and the parameters.
//    A TeX name and a long_name are optional, and label the charts and sliders.
var y (long_name='Output')
    c (long_name='Consumption')
    k (long_name='Capital')
    z (long_name='Productivity');
varexo e $\varepsilon$ (long_name='A productivity shock');
parameters alpha $\alpha$ (long_name='Capital share')
           beta  $\beta$  (long_name='Discount factor')
           delta $\delta$ (long_name='Depreciation')
           rho   $\rho$   (long_name='Persistence');

// 2. Give the parameters their values. Each gets a slider.
alpha = 0.33;
beta  = 0.99;
delta = 0.025;
rho   = 0.9;

// 3. Write one equation for each variable. k(-1) is a lag and c(+1) a lead.
//    A variable carries the date at which it is chosen, so production uses k(-1).
model;
  [name='Production']
  y = z*k(-1)^alpha;
  [name='Resources']
  c + k = y + (1 - delta)*k(-1);
  [name='Euler equation']
  1/c = beta/c(+1)*(alpha*y(+1)/k + 1 - delta);
  [name='Productivity']
  log(z) = rho*log(z(-1)) + e;
end;

// 4. Guess the steady state. A rough guess will do.
initval;
  z = 1; k = 30; y = 3; c = 2;
end;

// 5. Say how large the shocks are, and ask for responses to them.
shocks;
  var e; stderr 0.01;
end;
stoch_simul(order=1, irf=40);

// Comments that start with //! set the charts and the sliders.
//! period quarter
//! chart y percent
//! chart c percent
//! chart k percent
//! chart z percent
//! phase k c
//! slider alpha 0.1 0.6
//! slider delta 0.005 0.1
