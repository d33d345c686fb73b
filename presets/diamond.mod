//! title Diamond's overlapping generations
//! source P. A. Diamond (1965), "National Debt in a Neoclassical Growth Model", with a pay-as-you-go pension.
//! period generation

// People work when young and retire when old, with utility log(cy) + beta*log(co).
// A period is about thirty years, so capital wears out within it. Quantities are per worker.
var welfare $u$ (long_name='The lifetime welfare of the young')
    k (long_name='Capital')
    co $c^o$ (long_name='The consumption of the old')
    cy $c^y$ (long_name='The consumption of the young')
    w (long_name='The wage')
    R (long_name='The gross return');
parameters tau   $\tau$   (long_name='The pension contribution')
           n     $n$      (long_name='Growth in a generation')
           beta  $\beta$  (long_name='The weight on old age')
           alpha $\alpha$ (long_name='The capital share');

tau = 0;
n = 0.8;
beta = 0.5;
alpha = 0.33;

model;
  [name='Wage']
  w = (1 - alpha)*k(-1)^alpha;
  [name='Return']
  R = alpha*k(-1)^(alpha - 1);
  [name='Budget of the young']
  cy + (1 + n)*k = (1 - tau)*w;
  [name='Budget of the old, with their pension']
  co = (1 + n)*(R*k(-1) + tau*w);
  [name='Euler equation']
  co(+1) = beta*R(+1)*cy;
  // The even consumption that is as good as this life, so a percent of it is a percent of consumption.
  [name='Welfare']
  (1 + beta)*log(welfare) = log(cy) + beta*log(co(+1));
end;

initval;
  k = 0.04; w = 0.25; R = 2.7; cy = 0.16; co = 0.2; welfare = 0.18;
end;
steady;

//! policy tau n
//! slider tau 0 0.4
//! slider n 0 2
//! slider beta 0.2 1.5
//! slider alpha 0.1 0.5
//! chart welfare percent
//! chart k percent
//! chart co percent
//! chart R level
//! phase k cy

/*! {
  "title": "Diamond: starting a pension",
  "question": "Who pays for the government?",
  "description": "The first old get a gift. Whether everyone after them loses depends on r and g.",
  "reforms": [{"changes": {"tau": 0.1}}]
} */
