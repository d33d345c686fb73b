/** Numerical methods that know nothing of any one economy. */
package macrolab.numerics;
