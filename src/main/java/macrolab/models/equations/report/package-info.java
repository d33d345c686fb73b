/** The figures, tables and sentences of a model file. */
@API(status = API.Status.INTERNAL)
package macrolab.models.equations.report;

import org.apiguardian.api.API;
