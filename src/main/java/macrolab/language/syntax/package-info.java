/** Reads Dynare's language. docs/model-files.md says why the parser is written and not generated. */
@API(status = API.Status.INTERNAL)
package macrolab.language.syntax;

import org.apiguardian.api.API;
