package ilrlab.jupyter;

import static ilrlab.display.Json.object;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import ilrlab.display.Json;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The channels that are open between objects of the kernel and of its clients. Safe from any thread. */
final class Comms {
    /** The kernel's end of a channel. */
    interface End {
        void hear(Request message, JsonElement data);

        default void closedByClient() {}
    }

    private record Comm(String target, End end) {}

    private final Publisher publisher;
    private final Map<String, Comm> open = new ConcurrentHashMap<>();
    private final Map<String, End> targets = new ConcurrentHashMap<>();

    Comms(Publisher publisher) {
        this.publisher = publisher;
    }

    /** Lets clients open channels to this end. */
    void offer(String target, End end) {
        targets.put(target, end);
    }

    void open(Request parent, String id, String target, JsonObject metadata, JsonObject data, End end) {
        open.put(id, new Comm(target, end));
        publisher.publish(parent, "comm_open", metadata, object("comm_id", id, "target_name", target, "data", data));
    }

    void send(Request parent, String id, JsonObject data) {
        if (open.containsKey(id)) {
            publisher.publish(parent, "comm_msg", object("comm_id", id, "data", data));
        }
    }

    void close(Request parent, String id) {
        if (open.remove(id) != null) {
            sayClosed(parent, id);
        }
    }

    /** Takes a client's comm_open, comm_msg or comm_close. */
    void receive(Request message) {
        String id = message.text("comm_id");
        String target = message.text("target_name");
        switch (message.type()) {
            case "comm_open" ->
                Optional.ofNullable(targets.get(target))
                        .ifPresentOrElse(
                                end -> open.putIfAbsent(id, new Comm(target, end)), () -> sayClosed(message, id));
            case "comm_close" ->
                Optional.ofNullable(open.remove(id))
                        .ifPresent(comm -> comm.end().closedByClient());
            default ->
                Optional.ofNullable(open.get(id))
                        .ifPresent(comm -> comm.end().hear(message, Json.at(message.content(), "data")));
        }
    }

    /** Those of this target, or with the empty text all. */
    JsonObject list(String target) {
        JsonObject found = new JsonObject();
        open.forEach((id, comm) -> {
            if (target.isEmpty() || target.equals(comm.target())) {
                found.add(id, object("target_name", comm.target()));
            }
        });
        return found;
    }

    private void sayClosed(Request parent, String id) {
        publisher.publish(parent, "comm_close", object("comm_id", id, "data", object()));
    }
}
