/** The life-cycle economy: who pays for inflation when households have ages, mortgages and businesses. */
@API(status = API.Status.INTERNAL)
package macrolab.models.lifecycle;

import org.apiguardian.api.API;
