package ilrlab.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a user probably meant. */
public final class Names {
    private static final int LONGEST_COMPARED = 64;

    private Names() {}

    /** One line that refuses {@code name} and gives the nearest known name, or else all of them. */
    public static String unknown(String kind, String name, Collection<String> known) {
        String refusal = "Unknown " + kind + " " + InputException.quote(name) + ".";
        if (known.isEmpty()) {
            return refusal;
        }
        return refusal
                + nearest(name, known)
                        .map(match -> " Did you mean '" + match + "'?")
                        .orElse(" Choose from " + String.join(", ", known) + ".");
    }

    /** The constant whose text is {@code name}, in any case. */
    public static <T> T constant(String kind, String name, T[] constants) {
        return Arrays.stream(constants)
                .filter(constant -> String.valueOf(constant).equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException(unknown(
                        kind,
                        name,
                        Arrays.stream(constants).map(String::valueOf).toList())));
    }

    /** The closest of {@code known}, if it is close enough to be a slip of the hand. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        if (name.length() > LONGEST_COMPARED) {
            return Optional.empty();
        }
        String typed = name.toLowerCase(Locale.ROOT);
        String best = null;
        int bestDistance = Math.min(typed.length() / 2 + 1, Math.max(3, typed.length() / 3 + 1));
        for (String candidate : known) {
            int distance = distance(typed, candidate.toLowerCase(Locale.ROOT));
            if (distance < bestDistance) {
                best = candidate;
                bestDistance = distance;
            }
        }
        return best != null || typed.length() < 3
                ? Optional.ofNullable(best)
                : known.stream()
                        .filter(candidate -> sharePrefix(typed, candidate))
                        .findFirst();
    }

    private static boolean sharePrefix(String typed, String candidate) {
        return candidate.length() >= 3 && (candidate.startsWith(typed) || typed.startsWith(candidate));
    }

    /** Edit distance in which swapping two neighbours is one edit. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
