/** Reads statistics in the layouts that their publishers give them. */
@API(status = API.Status.INTERNAL)
package macrolab.accounts.sources;

import org.apiguardian.api.API;
