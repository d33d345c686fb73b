/** Mathematics in the labels of charts and tables. */
@API(status = API.Status.INTERNAL)
package macrolab.experiment.labels;

import org.apiguardian.api.API;
