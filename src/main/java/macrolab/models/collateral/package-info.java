/**
 * Two agents who trade a share and a bond that it backs: section 3.6.3 of Feng (2009). The share is split into a senior
 * claim, which pays min(q/k, q′), and a junior one, which pays the rest of q′. Every limit on portfolios then says that
 * agent 1's holding of each lies between 0 and 1. The state ω is agent 1's share of financial wealth.
 */
package macrolab.models.collateral;
