package ilrlab.files;

import ilrlab.text.InputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;

/** Puts a failed file operation into one line. */
public final class FileErrors {
    private FileErrors() {}

    public static Path path(String text) {
        if (text.isBlank()) {
            throw new InputException("The file name is empty.");
        }
        try {
            return Path.of(text.startsWith("~/") ? System.getProperty("user.home") + text.substring(1) : text);
        } catch (InvalidPathException e) {
            throw new InputException(InputException.quote(text) + " is not a file name: " + e.getReason() + ".", e);
        }
    }

    /** {@code action} is "read" or "write". */
    static InputException cannot(String action, Path file, IOException cause) {
        return new InputException("Cannot " + action + " " + file + ": " + reason(cause) + ".", cause);
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return reason == null ? cause.toString() : reason.toLowerCase(Locale.ROOT);
    }
}
