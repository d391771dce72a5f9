package ilrlab.jupyter;

import static ilrlab.display.Json.object;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import ilrlab.display.Json;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** The kernel's side of Jupyter's widget protocol, version 2.1: models whose state both sides keep. Safe from any thread. */
final class Widgets {
    private static final String TARGET = "jupyter.widget";
    private static final String CONTROL_TARGET = "jupyter.widget.control";
    private static final String VIEW = "application/vnd.jupyter.widget-view+json";

    /** A front end's package of models. */
    enum Family {
        BASE("2.0.0"),
        CONTROLS("2.0.0"),
        OUTPUT("1.0.0");

        private final String version;

        Family(String version) {
            this.version = version;
        }

        private String module() {
            return "@jupyter-widgets/" + name().toLowerCase(Locale.ROOT);
        }
    }

    /** Hears what a client has changed, and returns the part of that which holds, perhaps with other values. */
    interface Listener {
        JsonObject changed(Request message, JsonObject state);
    }

    final class Model implements Comms.End {
        private final String id = UUID.randomUUID().toString();
        private final JsonObject state;
        private final Listener listener;

        private Model(JsonObject state, Listener listener) {
            this.state = state;
            this.listener = listener;
        }

        /** How another model's state names this one. */
        String reference() {
            return "IPY_MODEL_" + id;
        }

        /** Makes a display show this widget where it can, and else its other forms. */
        void addViewTo(JsonObject bundle) {
            bundle.add(VIEW, object("model_id", id, "version_major", 2, "version_minor", 0));
        }

        synchronized void set(Request parent, String name, JsonElement value) {
            if (!value.equals(state.get(name))) {
                state.add(name, value);
                send(parent, "update", object(name, value));
            }
        }

        void close(Request parent) {
            models.remove(id);
            comms.close(parent, id);
        }

        @Override
        public void closedByClient() {
            models.remove(id);
        }

        @Override
        public void hear(Request message, JsonElement data) {
            if (Json.text(data, "method").equals("request_state")) {
                send(message, "update", snapshot());
            } else if (Json.text(data, "method").equals("update")
                    && Json.at(data, "state") instanceof JsonObject changes) {
                // The sender ignores all updates until it has had its echo.
                send(message, "echo_update", changes);
                JsonObject held = listener.changed(message, changes);
                synchronized (this) {
                    held.asMap().forEach((name, value) -> {
                        state.add(name, changes.get(name));
                        set(message, name, value);
                    });
                }
            }
        }

        private synchronized JsonObject snapshot() {
            JsonObject copy = new JsonObject();
            copy.asMap().putAll(state.asMap());
            return copy;
        }

        private void send(Request parent, String method, JsonObject changes) {
            comms.send(parent, id, object("method", method, "state", changes, "buffer_paths", List.of()));
        }
    }

    private final Comms comms;
    private final Map<String, Model> models = new ConcurrentHashMap<>();

    Widgets(Comms comms) {
        this.comms = comms;
        comms.offer(CONTROL_TARGET, this::onControlChannel);
    }

    /** A model that clients cannot change. */
    Model open(Request parent, Family family, String kind, JsonObject state) {
        return open(parent, family, kind, state, (message, changes) -> object());
    }

    /** {@code kind} is such as FloatSlider. What the state leaves out has the front end's default. */
    Model open(Request parent, Family family, String kind, JsonObject state, Listener listener) {
        boolean isStyle = kind.endsWith("Style");
        Family ofView = isStyle ? Family.BASE : family;
        JsonObject whole = object(
                "_model_module",
                family.module(),
                "_model_module_version",
                family.version,
                "_model_name",
                kind + "Model",
                "_view_module",
                ofView.module(),
                "_view_module_version",
                ofView.version,
                "_view_name",
                (isStyle ? "Style" : kind) + "View");
        whole.asMap().putAll(state.asMap());
        Model model = new Model(whole, listener);
        models.put(model.id, model);
        comms.open(
                parent,
                model.id,
                TARGET,
                object("version", "2.1.0"),
                object("state", model.snapshot(), "buffer_paths", List.of()),
                model);
        return model;
    }

    /** A page that has been reloaded asks here for all models at once. */
    private void onControlChannel(Request message, JsonElement data) {
        if (Json.text(data, "method").equals("request_states")) {
            JsonObject states = new JsonObject();
            models.forEach((id, model) -> {
                JsonObject state = model.snapshot();
                states.add(
                        id,
                        object(
                                "model_name",
                                state.get("_model_name"),
                                "model_module",
                                state.get("_model_module"),
                                "model_module_version",
                                state.get("_model_module_version"),
                                "state",
                                state));
            });
            comms.send(
                    message,
                    message.text("comm_id"),
                    object("method", "update_states", "states", states, "buffer_paths", List.of()));
        }
    }
}
