package macrolab.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import macrolab.experiment.Catalogue;
import macrolab.models.Bench;

/** One run of the command line, in this process. */
record Run(int status, String out, String err) {
    private static final Catalogue CATALOGUE = Bench.CATALOGUE;

    static Run of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(
                CATALOGUE, source -> out.write("window " + source), new PrintWriter(out), new PrintWriter(err));
        int status = terminal.run(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Run(status, out.toString(), err.toString());
    }

    JsonNode json() throws IOException {
        return new ObjectMapper().readTree(out);
    }
}
