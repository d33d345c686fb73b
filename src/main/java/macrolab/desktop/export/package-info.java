/** Saving and copying figures and tables. */
@API(status = API.Status.INTERNAL)
package macrolab.desktop.export;

import org.apiguardian.api.API;
