package ilrlab.magics.command;

import com.google.gson.JsonObject;
import ilrlab.data.DataFile;
import ilrlab.display.Json;
import ilrlab.display.Output;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The data files behind a result, which its provenance records. */
public record Sources(List<Source> all) {
    public static final Sources NONE = new Sources(List.of());

    /** The digest is of the numbers, and so the same in every format that stores them alike. */
    public record Source(String name, DataFile file, int rows, int columns, String digest) {}

    Sources and(Source more) {
        return new Sources(Stream.concat(all.stream(), Stream.of(more)).toList());
    }

    List<Path> files() {
        return all.stream().map(source -> source.file().path()).toList();
    }

    public Optional<JsonObject> addTo(Optional<JsonObject> settings) {
        return settings.map(this::addTo);
    }

    /** The first output has the provenance. */
    public List<Output> addTo(List<Output> outputs) {
        if (all.isEmpty()) {
            return outputs;
        }
        Output first = outputs.get(0);
        List<Output> noted = new ArrayList<>(outputs);
        noted.set(
                0,
                first.noting(
                        Provenance.PROVENANCE,
                        () -> addTo(Json.at(first.metadata(), Output.METADATA_KEY, Provenance.PROVENANCE)
                                .getAsJsonObject())));
        return noted;
    }

    private JsonObject addTo(JsonObject settings) {
        JsonObject with = settings.deepCopy();
        if (!all.isEmpty()) {
            with.add(
                    "data",
                    Json.of(all.stream()
                            .map(source -> Json.object(
                                    "name",
                                    source.name(),
                                    "file",
                                    source.file(),
                                    "rows",
                                    source.rows(),
                                    "columns",
                                    source.columns(),
                                    "digest",
                                    source.digest()))
                            .toList()));
        }
        return with;
    }
}
