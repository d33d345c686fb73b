/** One web page of results that were solved beforehand. */
@API(status = API.Status.INTERNAL)
package macrolab.exports.share;

import org.apiguardian.api.API;
