/** A block of households joined to aggregate equations, and solved in sequence space. A model gives one step of the households' problem and one date's equations. */
@API(status = API.Status.INTERNAL)
package macrolab.numerics.sequence;

import org.apiguardian.api.API;
