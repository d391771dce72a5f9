package ilrlab.jupyter;

import com.google.gson.JsonElement;
import ilrlab.display.Json;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The cells that this kernel has run, as the protocol's history requests ask for them. */
final class History {
    /** The kernel keeps no history of earlier starts, so this is the only session. Clients may also call it 0. */
    private static final int SESSION = 1;

    private record Entry(int line, String input, @Nullable String output) {}

    private final List<Entry> entries = new CopyOnWriteArrayList<>();

    void add(int line, String input, @Nullable String output) {
        entries.add(new Entry(line, input, output));
    }

    JsonElement answer(Request request) {
        List<Entry> chosen = switch (request.text("hist_access_type")) {
            case "range" -> range(request);
            case "search" -> last(search(request), request);
            default -> last(entries, request);
        };
        boolean withOutput = request.flag("output", false);
        return Json.of(chosen.stream()
                .map(entry -> List.of(
                        SESSION,
                        entry.line(),
                        withOutput ? Arrays.asList(entry.input(), entry.output()) : entry.input()))
                .toList());
    }

    private List<Entry> range(Request request) {
        int session = request.number("session", SESSION);
        int stop = request.number("stop", 0);
        return entries.stream()
                .filter(entry -> (session == 0 || session == SESSION)
                        && entry.line() >= request.number("start", 0)
                        && (stop <= 0 || entry.line() < stop))
                .toList();
    }

    private List<Entry> search(Request request) {
        Pattern glob = Pattern.compile(
                Pattern.quote(request.text("pattern"))
                        .replaceAll("\\*+", "\\\\E.*\\\\Q")
                        .replace("?", "\\E.\\Q"),
                Pattern.DOTALL);
        boolean unique = request.flag("unique", false);
        Map<Object, Entry> found = new LinkedHashMap<>();
        for (Entry entry : entries) {
            if (glob.matcher(entry.input()).matches()) {
                Object key = unique ? entry.input() : entry;
                found.remove(key);
                found.put(key, entry);
            }
        }
        return List.copyOf(found.values());
    }

    private static List<Entry> last(List<Entry> all, Request request) {
        return all.stream()
                .skip(Math.max(0, all.size() - Math.max(0, request.number("n", all.size()))))
                .toList();
    }
}
