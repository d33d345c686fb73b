/** Published figures that both the models and the data tools show. */
@API(status = API.Status.INTERNAL)
package macrolab.experiment.facts;

import org.apiguardian.api.API;
