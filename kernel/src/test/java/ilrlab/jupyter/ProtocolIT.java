package ilrlab.jupyter;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import ilrlab.cli.Program;
import ilrlab.display.Json;
import ilrlab.display.Output;
import ilrlab.jupyter.Client.Message;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.zeromq.ZMsg;

/** The requests and options of the messaging specification, on a JVM whose default charset is not UTF-8. */
@Timeout(180)
@Isolated
class ProtocolIT {
    @TempDir
    static Path folder;

    private static Client client;

    @BeforeAll
    static void start() throws Exception {
        Program.in(folder, "-Dfile.encoding=ISO-8859-1", "-Xmx256m").run("install", "--prefix", ".");
        client = new Client(folder.resolve("share/jupyter/kernels/ilr/kernel.json"), folder);
    }

    @AfterAll
    static void stop() {
        client.close();
    }

    private static JsonElement ask(String type, Object... content) throws Exception {
        String id = client.send(client.shell, type + "_request", Json.object(content));
        Message reply = client.receive(client.shell);
        assertThat(List.of(reply.type(), reply.parentId())).containsExactly(type + "_reply", id);
        return reply.content();
    }

    private static List<Message> outputs(Object... content) throws Exception {
        String id = client.send(client.shell, "execute_request", Json.object(content));
        client.receive(client.shell);
        return client.published(id).stream()
                .filter(message -> !message.type().matches("status|execute_input"))
                .toList();
    }

    private static String value(String code) throws Exception {
        List<Message> outputs = outputs("code", code);
        assertThat(outputs).map(Message::type).as("%s", outputs).containsExactly("execute_result");
        return Json.text(outputs.get(0).content(), "data", Output.TEXT);
    }

    @Test
    void textIsIntactWhateverTheDefaultCharset() throws Exception {
        assertThat(value("double β = .5; \"‖F‖=\" + β")).isEqualTo("‖F‖=0.5");
        assertThat(Json.text(
                        outputs("code", "System.out.print(\"‖F‖=\" + β)").get(0).content(), "text"))
                .isEqualTo("‖F‖=0.5");
    }

    @Test
    void silentAndUnstoredCellsAreNotCounted() throws Exception {
        int count = Json.at(ask("execute", "code", "1"), "execution_count").getAsInt();
        assertThat(outputs("code", "int quiet = 3; System.out.println(1); 2", "silent", true))
                .isEmpty();
        assertThat(outputs("code", "quiet", "store_history", false)).hasSize(1);
        assertThat(Json.at(ask("execute", "code", "quiet + 1"), "execution_count")
                        .getAsInt())
                .isEqualTo(count + 1);
        assertThat(Json.at(ask("history", "hist_access_type", "tail", "n", 2, "output", true), "history"))
                .hasToString("[[1," + count + ",[\"1\",\"1\"]],[1," + (count + 1) + ",[\"quiet + 1\",\"4\"]]]");
        assertThat(Json.items(ask("history", "hist_access_type", "search", "pattern", "q?iet +*"), "history"))
                .hasSize(1);
        assertThat(Json.items(
                        ask("history", "hist_access_type", "range", "session", 0, "start", count, "stop", count + 1),
                        "history"))
                .hasSize(1);
    }

    @Test
    void userExpressionsAreEvaluatedAfterTheCell() throws Exception {
        JsonElement values = Json.at(
                ask("execute", "code", "int u = 4;", "user_expressions", Json.object("good", "u * u", "bad", "u / 0")),
                "user_expressions");
        assertThat(Json.text(values, "good", "data", Output.TEXT)).isEqualTo("16");
        assertThat(List.of(
                        Json.text(values, "good", "status"),
                        Json.text(values, "bad", "status"),
                        Json.text(values, "bad", "evalue")))
                .containsExactly("ok", "error", "/ by zero");
    }

    @Test
    void withoutStopOnErrorTheNextCellRuns() throws Exception {
        client.send(
                client.shell,
                "execute_request",
                Json.object("code", "Thread.sleep(200); 1 / 0", "stop_on_error", false));
        client.execute("1");
        assertThat(Json.text(client.receive(client.shell).content(), "status")).isEqualTo("error");
        assertThat(Json.text(client.receive(client.shell).content(), "status")).isEqualTo("ok");
    }

    @Test
    void positionsCountCodePoints() throws Exception {
        JsonElement reply = ask("complete", "code", "/* 𝛽 */ Math.hyp + 1", "cursor_pos", 16);
        assertThat(List.of(
                        Json.at(reply, "matches").toString(),
                        Json.text(reply, "cursor_start"),
                        Json.text(reply, "cursor_end")))
                .containsExactly("[\"hypot(\"]", "13", "16");
        assertThat(Json.text(ask("inspect", "code", "Sets.parse(", "cursor_pos", 11), "data", Output.TEXT))
                .contains("The set that text");
        assertThat(ask("is_complete", "code", "if (true) {"))
                .hasToString("{\"status\":\"incomplete\",\"indent\":\"    \"}");
    }

    @Test
    void displaysAreUpdatedAndCleared() throws Exception {
        List<Message> outputs =
                outputs("code", "display(1, \"a\"); updateDisplay(markdown(\"*2*\"), \"a\"); clearOutput(true);");
        assertThat(outputs).map(Message::type).containsExactly("display_data", "update_display_data", "clear_output");
        assertThat(Json.text(outputs.get(1).content(), "transient", "display_id"))
                .isNotEmpty()
                .isEqualTo(Json.text(outputs.get(0).content(), "transient", "display_id"));
        assertThat(outputs.get(2).content()).hasToString("{\"wait\":true}");
    }

    @Test
    void inputIsAskedForInterruptedOrRefused() throws Exception {
        JsonObject read = Json.object("code", "new java.util.Scanner(System.in).nextDouble()", "allow_stdin", true);
        client.send(client.shell, "execute_request", read);
        assertThat(client.receive(client.stdin).type()).isEqualTo("input_request");
        client.send(client.control, "interrupt_request", Json.object());
        assertThat(Json.text(client.receive(client.shell).content(), "ename")).isEqualTo("Interrupted");

        String id = client.send(client.shell, "execute_request", read);
        assertThat(client.receive(client.stdin).parentId()).isEqualTo(id);
        client.send(client.stdin, "input_reply", Json.object("value", "25"));
        client.receive(client.shell);
        assertThat(Json.text(client.published(id).get(2).content(), "data", Output.TEXT))
                .isEqualTo("25.0");

        assertThat(Json.text(ask("execute", "code", read.get("code"), "allow_stdin", false), "evalue"))
                .contains("nobody can type here");
    }

    @Test
    void aCommIsClosedAtOnce() throws Exception {
        assertThat(ask("comm_info")).hasToString("{\"status\":\"ok\",\"comms\":{}}");
        String id = client.send(client.shell, "comm_open", Json.object("comm_id", "c", "target_name", "none"));
        assertThat(client.published(id)).map(Message::type).containsExactly("status", "comm_close", "status");
    }

    @Test
    void malformedAndReplayedMessagesAreDropped() throws Exception {
        ask("execute", "code", "int runs = 0;");
        String header = "{\"msg_id\": \"m\", \"msg_type\": \"execute_request\"}";
        String content = "{\"code\": \"runs++\"}";
        for (String[] parts : new String[][] {
            {header, "{}", "{}", "{code: 'runs++'}"},
            {header, "{}", "{}", "{\"code\": [\"runs++\"]}"},
            {header, "[", "{}", content},
            {"{}", "{}", "{}", content},
            {header, "{}", "{}", "[".repeat(100_000)},
            {header, "{}", "{}", content},
            {header, "{}", "{}", content}
        }) {
            client.sendFrames(client.shell, parts);
        }
        ZMsg.newStringMsg("").send(client.control);
        assertThat(client.receive(client.shell).parentId()).isEqualTo("m");
        assertThat(value("runs")).isEqualTo("1");
    }

    /** The printing keeps the other threads at work, so that the error hits them too. */
    @Tag("slow")
    @Test
    void aFullHeapIsACellErrorWhicheverThreadMeetsIt() throws Exception {
        for (int round = 0; round < 3; round++) {
            client.execute(
                    "var all = new ArrayList<double[]>(); while (true) { all.add(new double[1000]); if (all.size() % 50 == 0) System.out.print('.'); }");
            assertThat(Json.text(client.receive(client.shell).content(), "ename"))
                    .isEqualTo("java.lang.OutOfMemoryError");
            assertThat(value("int filled = all.size(); all = null; filled > 1000"))
                    .isEqualTo("true");
        }
        assertThat(
                        value(
                                "var kept = new ArrayList<double[]>(); try { while (true) kept.add(new double[1000]); } catch (OutOfMemoryError e) {} kept = null; 1"))
                .isEqualTo("1");
    }

    @Test
    void valuesThatWereShownOrReplacedAreNotKept() throws Exception {
        for (int round = 0; round < 6; round++) {
            assertThat(value("var big = new byte[50 << 20]; new byte[50 << 20]"))
                    .startsWith("[0, 0");
        }
        ask("execute", "code", "big = null;");
    }
}
