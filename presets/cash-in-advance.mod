//! title A cash-in-advance economy
//! source After T. F. Cooley and G. D. Hansen (1989), "The Inflation Tax in a Real Business Cycle Model".
//! period quarter

// Goods are bought with cash, and wages can be spent only in the next quarter. New money is handed out as a lump sum.
// Utility is log(c) - B*n. The cash constraint binds as long as the interest rate is positive.
var welfare $u$ (long_name='Welfare')
    c (long_name='Consumption')
    n (long_name='Hours')
    i (long_name='The nominal interest rate')
    pi $\pi$ (long_name='Inflation')
    y (long_name='Output')
    k (long_name='Capital')
    lambda $\lambda$ (long_name='The value of a unit of income');
parameters mu    $\mu$    (long_name='Yearly money growth')
           B     $B$      (long_name='The weight on work')
           alpha $\alpha$ (long_name='The capital share')
           beta  $\beta$  (long_name='The discount factor')
           delta $\delta$ (long_name='Depreciation');

mu = 0;
B = 2.86;
alpha = 0.36;
beta = 0.99;
delta = 0.025;

model;
  [name='Production']
  y = k(-1)^alpha*n^(1 - alpha);
  [name='Resources']
  c + k = y + (1 - delta)*k(-1);
  [name='Cash in advance']
  (1 + pi)*c = (1 + mu)^(1/4)*c(-1);
  [name='Income is spent a quarter later']
  lambda = beta/((1 + pi(+1))*c(+1));
  [name='Labour supply']
  B = lambda*(1 - alpha)*y/n;
  [name='Euler equation']
  lambda = beta*lambda(+1)*(alpha*y(+1)/k + 1 - delta);
  [name='The price of cash']
  1 + i = 1/(lambda*c);
  // Lifetime utility as an index, so that a percent of it is a percent of consumption for ever.
  [name='Welfare']
  log(welfare) = (1 - beta)*(log(c) - B*n) + beta*log(welfare(+1));
end;

initval;
  k = 11; y = 1.1; c = 0.8; n = 0.3; lambda = 1.2; i = 0.01; welfare = 0.35;
end;
steady;

//! expect i > 0
//! policy mu
//! slider mu -0.039 0.5
//! slider B 1 5
//! slider alpha 0.2 0.45
//! slider beta 0.97 0.99
//! slider delta 0.01 0.05
//! chart welfare percent
//! chart c percent
//! chart n percent
//! chart i annualised
//! phase k c

/*! {
  "title": "Cash in advance: the cost of inflation",
  "question": "What does money do?",
  "description": "Inflation taxes whatever is bought with cash, so people work and consume less.",
  "reforms": [{"changes": {"mu": 0.1}}, {"name": "The Friedman rule", "changes": {"mu": -0.039}}]
} */
