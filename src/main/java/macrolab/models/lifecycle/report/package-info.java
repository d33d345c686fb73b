/** The life-cycle economy's values, figures, tables and sentences. */
@API(status = API.Status.INTERNAL)
package macrolab.models.lifecycle.report;

import org.apiguardian.api.API;
