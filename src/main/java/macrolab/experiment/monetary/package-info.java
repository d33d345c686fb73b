/** What economies share whose government sets inflation and the bill rate: the banks' rates, and policy over time. */
@API(status = API.Status.INTERNAL)
package macrolab.experiment.monetary;

import org.apiguardian.api.API;
