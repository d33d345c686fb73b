//! title Dornbusch's overshooting
//! source R. Dornbusch (1976), "Expectations and Exchange Rate Dynamics".
//! period quarter

// All but the interest rate are logs. A rise in e is a depreciation. The foreign rate and prices are zero.
var e (long_name='The price of foreign currency')
    p (long_name='The price level')
    i (long_name='The interest rate over the foreign one')
    y (long_name='Output');
parameters m      $m$       (long_name='Log money')
           lambda $\lambda$ (long_name='Money demand against the interest rate')
           phi    $\phi$    (long_name='Money demand with output')
           delta  $\delta$  (long_name='Demand with the real exchange rate')
           theta  $\theta$  (long_name='The speed of prices');

m = 0;
lambda = 8;
phi = 0.5;
delta = 0.4;
theta = 0.25;

// The exchange rate overshoots if phi*delta < 1.
model(linear);
  [name='Interest parity']
  i = e(+1) - e;
  [name='Money market']
  m - p = phi*y - lambda*i;
  [name='Demand']
  y = delta*(e - p);
  [name='Sticky prices']
  p = p(-1) + theta*y(-1);
end;
steady;

//! policy m
//! slider m -0.2 0.2
//! slider lambda 1 20
//! slider phi 0 2
//! slider delta 0.1 2
//! slider theta 0.02 0.5
//! chart e log
//! chart p log
//! chart i annualised
//! chart y log
//! phase p e

/*! {
  "title": "Dornbusch: overshooting",
  "question": "What does money do?",
  "description": "Prices are slow, so the exchange rate moves further at first than it will in the end.",
  "reforms": [{"changes": {"m": 0.1}}]
} */
