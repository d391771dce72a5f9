package ilrlab.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Knows which variables and methods lambdas use. When one is declared again with another type, those lambdas cannot
 * follow, and the user must be told.
 */
final class Captures {
    /** By a variable's name, or a method's name and parameters: the type with which lambdas use it. */
    private final Map<String, String> captured = new HashMap<>();

    private final Set<String> stale = new TreeSet<>();

    void used(String name, String descriptor) {
        String key = key(name, descriptor);
        captured.put(key, descriptor);
        // The cell is making its lambdas anew.
        stale.remove(key);
    }

    void declared(String name, String descriptor) {
        String key = key(name, descriptor);
        if (captured.getOrDefault(key, descriptor).equals(descriptor)) {
            stale.remove(key);
        } else {
            stale.add(key);
        }
    }

    List<String> takeStaleNames() {
        List<String> names = stale.stream()
                .map(key -> key.replaceFirst("\\(.*", ""))
                .distinct()
                .toList();
        captured.keySet().removeAll(stale);
        stale.clear();
        return names;
    }

    private static String key(String name, String descriptor) {
        return name + descriptor.substring(0, descriptor.indexOf(')') + 1);
    }
}
