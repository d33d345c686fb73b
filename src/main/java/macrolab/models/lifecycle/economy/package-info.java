/** The life-cycle economy's equations. A period is a year, and goods are years of mean earnings. */
@API(status = API.Status.INTERNAL)
package macrolab.models.lifecycle.economy;

import org.apiguardian.api.API;
