/** Result values, figures, tables and sentences. */
@API(status = API.Status.INTERNAL)
package macrolab.models.health.report;

import org.apiguardian.api.API;
