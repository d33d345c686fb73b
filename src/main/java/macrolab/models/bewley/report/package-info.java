/** Result values, figures, tables and sentences. */
@API(status = API.Status.INTERNAL)
package macrolab.models.bewley.report;

import org.apiguardian.api.API;
