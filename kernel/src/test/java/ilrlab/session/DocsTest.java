package ilrlab.session;

import static org.assertj.core.api.Assertions.assertThat;

import ilrlab.session.magic.AllMagics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import picocli.CommandLine;

@Tag("slow")
class DocsTest {
    private static final Pattern JAVA_BLOCK = Pattern.compile("(?s)```java\n(.*?)```");

    static Stream<Path> pages() throws IOException {
        return Stream.concat(
                Stream.of(Path.of("../README.md")),
                Files.list(Path.of("../docs")).filter(page -> page.toString().endsWith(".md")));
    }

    @Test
    @Timeout(300)
    void everyJavaExampleRuns() throws IOException {
        int examples = 0;
        try (Session session = new Session()) {
            for (Path page : pages().toList()) {
                for (String example : JAVA_BLOCK
                        .matcher(Files.readString(page))
                        .results()
                        .map(block -> block.group(1))
                        .toList()) {
                    assertThat(session.run(example, ++examples, new Transcript()))
                            .as("%s:%n%s", page, example)
                            .isEmpty();
                }
            }
        }
        assertThat(examples).isGreaterThanOrEqualTo(5);
    }

    @Test
    void everyOptionOfEveryMagicIsDocumented() throws IOException {
        StringBuilder docs = new StringBuilder();
        for (Path page : pages().toList()) {
            docs.append(Files.readString(page));
        }
        for (String magic : AllMagics.names()) {
            assertThat(new CommandLine(AllMagics.create(magic))
                            .getCommandSpec()
                            .optionsMap()
                            .keySet())
                    .allSatisfy(option -> assertThat(docs).contains("`" + option + "`"));
        }
    }
}
