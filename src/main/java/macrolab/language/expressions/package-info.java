/** Arithmetic on names: its values, its derivatives and its LaTeX. */
@API(status = API.Status.INTERNAL)
package macrolab.language.expressions;

import org.apiguardian.api.API;
