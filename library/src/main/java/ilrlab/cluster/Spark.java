package ilrlab.cluster;

import java.io.Serializable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The few calls of Spark's Java interface that we make. They go by reflection, so that the build needs no Spark, and one jar
 * serves every version of Spark and of Scala.
 */
final class Spark {
    private final Object context;

    /** Starts the application. {@code standard} properties yield to Spark's own configuration, and that to {@code chosen} ones. */
    Spark(Map<String, String> standard, Map<String, String> chosen) {
        try {
            Class<?> type = Class.forName("org.apache.spark.SparkConf");
            Object conf = type.getConstructor().newInstance();
            standard.forEach((name, value) -> call(conf, "setIfMissing", name, value));
            chosen.forEach((name, value) -> call(conf, "set", name, value));
            String options = "spark.executor.extraJavaOptions";
            call(conf, "set", options, call(conf, "get", options, "") + " " + SparkSubmit.VECTOR_MODULE);
            context = Class.forName("org.apache.spark.api.java.JavaSparkContext")
                    .getConstructor(type)
                    .newInstance(conf);
        } catch (ReflectiveOperationException e) {
            throw unwrapped(e);
        }
    }

    int coresOfTask() {
        return Integer.parseInt((String) call(call(context, "getConf"), "get", "spark.task.cpus", "1"));
    }

    /** 0 while it has no executor. */
    int cores() {
        // The driver is listed among them.
        Object[] executors = (Object[]) call(call(call(context, "sc"), "statusTracker"), "getExecutorInfos");
        return executors.length > 1 || (Boolean) call(context, "isLocal")
                ? (Integer) call(context, "defaultParallelism")
                : 0;
    }

    boolean isStopped() {
        return (Boolean) call(call(context, "sc"), "isStopped");
    }

    /** What it returns is small, and gives the bytes to {@link #valueOf} on any executor. */
    Serializable broadcast(byte[] bytes) {
        return (Serializable) call(context, "broadcast", bytes);
    }

    static byte[] valueOf(Serializable broadcast) {
        return (byte[]) call(broadcast, "value");
    }

    /** Runs a job of one task, and waits for it. Spark tries again elsewhere if the executor is lost. */
    byte[] run(Errand errand, byte[] argument) {
        try {
            Class<?> function = Class.forName("org.apache.spark.api.java.function.Function");
            Object proxy = Proxy.newProxyInstance(Spark.class.getClassLoader(), new Class<?>[] {function}, errand);
            Object job = call(call(context, "parallelize", List.of(argument), 1), "map", proxy);
            return (byte[]) ((List<?>) call(job, "collect")).get(0);
        } catch (ClassNotFoundException e) {
            throw unwrapped(e);
        }
    }

    void stop() {
        try {
            context.getClass().getMethod("stop").invoke(context);
        } catch (ReflectiveOperationException e) {
            throw unwrapped(e);
        }
    }

    private static Object call(Object target, String name, Object... arguments) {
        try {
            return Stream.of(target.getClass().getMethods())
                    .filter(method -> method.getName().equals(name) && takes(method.getParameterTypes(), arguments))
                    .findFirst()
                    .orElseThrow(
                            () -> new NoSuchMethodException(target.getClass().getName() + "." + name))
                    .invoke(target, arguments);
        } catch (ReflectiveOperationException e) {
            throw unwrapped(e);
        }
    }

    private static boolean takes(Class<?>[] types, Object[] arguments) {
        return types.length == arguments.length
                && IntStream.range(0, types.length)
                        .allMatch(k -> (types[k] == int.class ? Integer.class : types[k]).isInstance(arguments[k]));
    }

    private static IllegalStateException unwrapped(ReflectiveOperationException e) {
        return new IllegalStateException(e instanceof InvocationTargetException ? e.getCause() : e);
    }
}
