/** Solves a system of dated equations: its steady state, its first-order rule and its perfect-foresight paths. */
@API(status = API.Status.INTERNAL)
package macrolab.numerics.perturbation;

import org.apiguardian.api.API;
