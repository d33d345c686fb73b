/** The one reader of dated series: their dates, layouts and figures, and what kind of series each is. */
@API(status = API.Status.INTERNAL)
package macrolab.files.series;

import org.apiguardian.api.API;
