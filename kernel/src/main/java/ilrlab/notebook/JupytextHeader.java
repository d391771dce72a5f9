package ilrlab.notebook;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The YAML in comments with which jupytext begins a script. The few keys that matter have names of their own and plain
 * values, so its tree is not built.
 *
 * @param end the number of the script's lines that it takes; 0 if there is none
 */
record JupytextHeader(List<String> lines, int end) {
    private static final String FENCE = "//\\h*---\\h*";

    static JupytextHeader of(List<String> script) {
        int start = (int) script.stream()
                .takeWhile(line -> line.isBlank() || line.startsWith("#!") || line.matches("//.*coding[:=].*"))
                .count();
        if (start < script.size() && script.get(start).matches(FENCE)) {
            List<String> yaml = script.stream()
                    .skip(start + 1L)
                    .takeWhile(line -> !line.matches(FENCE) && (line.isBlank() || line.startsWith("//")))
                    .toList();
            int fence = start + 1 + yaml.size();
            if (fence < script.size()
                    && script.get(fence).matches(FENCE)
                    && yaml.stream().anyMatch(line -> line.matches("//\\h*(jupyter|jupytext):\\h*"))) {
                return new JupytextHeader(yaml, fence + 1);
            }
        }
        return new JupytextHeader(List.of(), 0);
    }

    boolean isPresent() {
        return end > 0;
    }

    Optional<String> value(String key) {
        Pattern entry = Pattern.compile("//\\h+" + key + ":\\h*(['\"]?)(.+?)\\1\\h*");
        return lines.stream()
                .map(entry::matcher)
                .filter(Matcher::matches)
                .map(found -> found.group(2))
                .findFirst();
    }
}
