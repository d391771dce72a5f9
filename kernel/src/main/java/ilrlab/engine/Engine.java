package ilrlab.engine;

import java.net.MalformedURLException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import jdk.jshell.spi.ExecutionControl;
import jdk.jshell.spi.ExecutionControlProvider;
import jdk.jshell.spi.ExecutionEnv;

/** JShell's back end. It keeps the objects that snippets return or throw, where JShell would keep only text. */
public final class Engine implements ExecutionControl, ExecutionControlProvider {
    private final CellLoader loader = new CellLoader();
    private final Worker worker = new Worker(loader);
    private Outcome last = Outcome.NOTHING;
    private boolean declaringOnly;

    public CellLoader loader() {
        return loader;
    }

    public Worker worker() {
        return worker;
    }

    /** The outcome of the last snippet, once. */
    public Outcome takeLast() {
        Outcome outcome = last;
        last = Outcome.NOTHING;
        return outcome;
    }

    /** Runs no initialiser meanwhile, so a variable that is declared again keeps its value. */
    public void declareOnly(Runnable evaluation) {
        declaringOnly = true;
        try {
            evaluation.run();
        } finally {
            declaringOnly = false;
        }
    }

    @Override
    public void load(ClassBytecodes[] classes) throws ClassInstallException {
        try {
            loader.install(
                    Arrays.stream(classes).collect(Collectors.toMap(ClassBytecodes::name, ClassBytecodes::bytecodes)));
        } catch (ReflectiveOperationException e) {
            throw new ClassInstallException(e.toString(), new boolean[classes.length]);
        }
    }

    @Override
    public void redefine(ClassBytecodes[] classes) throws NotImplementedException {
        throw new NotImplementedException("JShell then loads them under new names.");
    }

    @Override
    public String invoke(String className, String methodName) {
        if (!declaringOnly) {
            last = worker.call(() -> {
                var snippet = loader.loadClass(className).getMethod(methodName);
                snippet.setAccessible(true);
                return snippet.invoke(null);
            });
        }
        return "";
    }

    @Override
    public String varValue(String className, String variable) throws NotImplementedException {
        throw new NotImplementedException("Variables are read from the loader.");
    }

    @Override
    public void addToClasspath(String path) throws InternalException {
        try {
            loader.add(Path.of(path));
        } catch (MalformedURLException e) {
            throw new InternalException(e.toString());
        }
    }

    @Override
    public void stop() {
        worker.interrupt();
    }

    @Override
    public Object extensionCommand(String command, Object argument) throws NotImplementedException {
        throw new NotImplementedException(command);
    }

    @Override
    public void close() {
        worker.close();
    }

    @Override
    public String name() {
        return "ilr";
    }

    @Override
    public ExecutionControl generate(ExecutionEnv environment, Map<String, String> parameters) {
        return this;
    }
}
