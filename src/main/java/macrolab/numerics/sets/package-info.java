/** Sets of equilibrium values on grids, and the operator B that shrinks them. */
@API(status = API.Status.INTERNAL)
package macrolab.numerics.sets;

import org.apiguardian.api.API;
