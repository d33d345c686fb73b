/** Standard charts, tables, pages and sentences, made from what a model declares. */
@API(status = API.Status.INTERNAL)
package macrolab.experiment.pages;

import org.apiguardian.api.API;
