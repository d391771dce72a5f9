package ilrlab.session;

import static org.assertj.core.api.Assertions.assertThat;

import ilrlab.display.Output;
import ilrlab.session.error.CellError;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;

/** A session that the tests of one class share. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Timeout(120)
abstract class SessionCase {
    final Transcript transcript = new Transcript();
    final List<Output> outputs = transcript.outputs;
    final StringBuffer text = transcript.text;
    Session session;

    @BeforeAll
    void open() {
        session = new Session();
    }

    @AfterAll
    void close() {
        session.close();
    }

    Optional<CellError> run(String cell) {
        outputs.clear();
        text.setLength(0);
        return session.run(cell, 7, transcript);
    }

    /** Runs the cells in turn, and returns what the last showed. */
    String shown(String... cells) {
        for (String cell : cells) {
            assertThat(run(cell)).as(cell).isEmpty();
        }
        return text.toString();
    }

    List<String> error(String cell) {
        return run(cell).orElseThrow().lines();
    }
}
