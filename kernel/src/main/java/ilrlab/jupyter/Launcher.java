package ilrlab.jupyter;

import java.io.File;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** The process that launched the kernel. A kernel that outlived it would hold its memory for ever. */
final class Launcher {
    private final Optional<Long> parent = parentNow();

    /** Jupyter names itself here, which matters if a wrapper stands between. On Windows it gives a handle instead. */
    private final OptionalLong named = Stream.ofNullable(System.getenv("JPY_PARENT_PID"))
            .filter(text -> text.matches("\\d{1,18}") && File.separatorChar == '/')
            .mapToLong(Long::parseLong)
            .filter(pid -> pid > 1)
            .findFirst();

    /** An orphan gets a new parent at once, while a dead process may be listed until someone waits for it. */
    boolean isAlive() {
        return parent.equals(parentNow())
                && named.stream().allMatch(pid -> ProcessHandle.of(pid).isPresent());
    }

    private static Optional<Long> parentNow() {
        return ProcessHandle.current().parent().map(ProcessHandle::pid);
    }
}
