package ilrlab.jupyter;

import ilrlab.display.Json;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * Asks the client for a line. One thread of ours uses the socket, as the cell's thread may be interrupted at any moment.
 */
final class StdinChannel {
    private static final int POLL_MILLIS = 20;
    private static final String END_OF_INPUT = "\u0004";

    private record Question(Request parent, String prompt, CompletableFuture<String> answer) {}

    private final Connection connection;
    private final Publisher publisher;
    private final BlockingQueue<Question> questions = new LinkedBlockingQueue<>();

    StdinChannel(Connection connection, Publisher publisher) {
        this.connection = connection;
        this.publisher = publisher;
    }

    /** Empty at the end of the input, which for a thread that outlives its cell comes when the cell ends. */
    Optional<String> ask(Request parent, String prompt, CompletableFuture<?> cellEnded) throws InterruptedException {
        CompletableFuture<String> answer = new CompletableFuture<>();
        CompletableFuture<?> abandon = cellEnded.thenRun(() -> answer.complete(END_OF_INPUT));
        questions.add(new Question(parent, prompt, answer));
        try {
            return Optional.of(answer.get()).filter(line -> !line.equals(END_OF_INPUT));
        } catch (ExecutionException impossible) {
            throw new AssertionError(impossible);
        } finally {
            answer.cancel(false);
            abandon.cancel(false);
        }
    }

    void serveOne() throws InterruptedException {
        Question question = questions.take();
        if (question.answer().isDone()) {
            return;
        }
        // An answer to a question that was interrupted must not be taken for this one's.
        Optional<Request> stale;
        do {
            stale = connection.receive(connection.stdin(), 0);
        } while (stale.isPresent());
        publisher.flush();
        connection.ask(question.parent(), Json.object("prompt", question.prompt(), "password", false));
        while (!question.answer().isDone()) {
            connection
                    .receive(connection.stdin(), POLL_MILLIS)
                    .filter(reply -> reply.type().equals("input_reply"))
                    .ifPresent(reply -> question.answer().complete(reply.text("value")));
        }
    }
}
