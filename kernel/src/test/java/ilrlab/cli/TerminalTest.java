package ilrlab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;

class TerminalTest {
    private static String standardErrorWith(Map<String, String> given) {
        Properties properties = new Properties();
        properties.putAll(given);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new PrintStream(out, true, UTF_8),
                new PrintStream(err, true, UTF_8),
                Terminal.ProgressStyle.of(properties));
        terminal.progress("1 of 2");
        terminal.warn("careful");
        terminal.print("done");
        assertThat(out.toString(UTF_8)).isEqualTo("done\n");
        return err.toString(UTF_8);
    }

    @Test
    void aLogKeepsProgressAsLines() {
        assertThat(standardErrorWith(Map.of()).lines()).containsExactly("1 of 2", "careful");
    }

    @Test
    void onATerminalProgressIsErasedBeforeOtherText() {
        assertThat(standardErrorWith(Map.of("ilr.terminal", "true"))).isEqualTo("\r\r1 of 2\r      \rcareful\n");
    }

    @Test
    void progressCanBeTurnedOffAndWarningsStay() {
        assertThat(standardErrorWith(Map.of("ilr.progress", "off"))).isEqualTo("careful\n");
        assertThat(standardErrorWith(Map.of("ilr.progress", "off", "ilr.terminal", "true")))
                .isEqualTo("careful\n");
    }
}
