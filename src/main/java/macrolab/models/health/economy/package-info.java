/** The paper's equations, and nothing about how they are solved. */
@API(status = API.Status.INTERNAL)
package macrolab.models.health.economy;

import org.apiguardian.api.API;
