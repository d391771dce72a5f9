package ilrlab.jupyter;

import static org.assertj.core.api.Assertions.assertThat;

import ilrlab.cli.Program;
import ilrlab.display.Json;
import ilrlab.display.Output;
import ilrlab.jupyter.Client.Message;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.zeromq.ZMsg;

@Timeout(180)
class KernelIT {
    @TempDir
    static Path folder;

    private static Client client;

    @BeforeAll
    static void installAndStart() throws Exception {
        assertThat(Program.in(folder).run("install", "--prefix", "my prefix").exitCode())
                .isZero();
        client = new Client(folder.resolve("my prefix/share/jupyter/kernels/ilr/kernel.json"), folder);
    }

    @AfterAll
    static void shutdownEndsTheProcess() throws Exception {
        try {
            client.send(client.control, "shutdown_request", Json.object("restart", false));
            assertThat(client.receive(client.control).type()).isEqualTo("shutdown_reply");
            assertThat(client.process.waitFor()).isZero();
        } finally {
            client.close();
        }
    }

    private static String replyStatus() throws Exception {
        return Json.text(client.receive(client.shell).content(), "status");
    }

    @Test
    void aSolveIsPublishedBetweenBusyAndIdle() throws Exception {
        List<Message> messages = client.published(client.execute("var r = %solve \"exp(x) - 2\"\nr.status()"));
        assertThat(replyStatus()).isEqualTo("ok");
        assertThat(messages)
                .map(Message::type)
                .containsExactly(
                        "status",
                        "execute_input",
                        "display_data",
                        "display_data",
                        "display_data",
                        "execute_result",
                        "status");
        assertThat(Json.at(messages.get(4).content(), "data", Output.PLOTLY, "data")
                        .isJsonArray())
                .isTrue();
        assertThat(Json.text(messages.get(5).content(), "data", Output.TEXT)).isEqualTo("converged");
    }

    @Test
    void aFloodOfLinesArrivesWholeAndInOrder() throws Exception {
        List<Message> messages =
                client.published(client.execute("for (int k = 0; k < 200_000; k++) System.out.println(k);"));
        assertThat(replyStatus()).isEqualTo("ok");
        String text = messages.stream()
                .map(message -> Json.text(message.content(), "text"))
                .collect(Collectors.joining());
        assertThat(text.lines().mapToInt(Integer::parseInt).toArray())
                .isEqualTo(IntStream.range(0, 200_000).toArray());
    }

    @Test
    void badMessagesAreDroppedAndTheKernelGoesOn() throws Exception {
        client.send(
                client.shell,
                "execute_request",
                Json.object("code", "System.setProperty(\"forged\", \"yes\");"),
                "another key");
        ZMsg.newStringMsg("<IDS|MSG>", "too short").send(client.shell);
        List<Message> messages = client.published(client.execute("System.getProperty(\"forged\", \"no\")"));
        assertThat(replyStatus()).isEqualTo("ok");
        assertThat(Json.text(messages.get(2).content(), "data", Output.TEXT)).isEqualTo("no");
        client.heartbeat.send("ping");
        assertThat(client.heartbeat.recvStr()).isEqualTo("ping");
    }

    @Test
    void anInterruptFailsTheCellAndAbortsThoseBehindIt() throws Exception {
        String endless = client.execute("System.out.println(\"go\"); while (true) {}");
        client.execute("1 + 1");
        client.publishedUntil(endless, message -> message.type().equals("stream"));
        client.send(client.control, "interrupt_request", Json.object());
        assertThat(client.receive(client.control).type()).isEqualTo("interrupt_reply");
        assertThat(List.of(replyStatus(), replyStatus())).containsExactly("error", "aborted");
        client.execute("1 + 1");
        assertThat(replyStatus()).isEqualTo("ok");
    }

    @Test
    @Tag("slow")
    void theKernelEndsWithTheProcessThatLaunchedIt(@TempDir Path own) throws Exception {
        Path kernelspec = folder.resolve("my prefix/share/jupyter/kernels/ilr/kernel.json");
        try (Client orphaned = new Client(kernelspec, own, "/bin/sh", "-c", "\"$@\" & wait", "sh")) {
            ProcessHandle kernel = orphaned.process.children().findFirst().orElseThrow();
            orphaned.execute("while (true) {}");
            orphaned.process.destroyForcibly();
            try {
                // One that has ended but has not been waited for has no command.
                while (kernel.info().command().isPresent()) {
                    Thread.sleep(50);
                }
            } finally {
                kernel.destroyForcibly();
            }
        }
    }
}
