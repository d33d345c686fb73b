/** Sweeps, fits, studies and national accounts. */
@API(status = API.Status.INTERNAL)
package macrolab.desktop.tools;

import org.apiguardian.api.API;
