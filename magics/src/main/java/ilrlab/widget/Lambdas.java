package ilrlab.widget;

import org.jspecify.annotations.Nullable;

/**
 * The lambdas that {@code interact} takes. One that could be either kind is taken to give a value, since that kind is the
 * subtype.
 */
public final class Lambdas {
    private Lambdas() {}

    public interface Does1<A> {
        void run(A a) throws Exception;
    }

    public interface Gives1<A> extends Does1<A> {
        @Nullable
        Object value(A a) throws Exception;

        @Override
        default void run(A a) throws Exception {
            value(a);
        }
    }

    public interface Does2<A, B> {
        void run(A a, B b) throws Exception;
    }

    public interface Gives2<A, B> extends Does2<A, B> {
        @Nullable
        Object value(A a, B b) throws Exception;

        @Override
        default void run(A a, B b) throws Exception {
            value(a, b);
        }
    }

    public interface Does3<A, B, C> {
        void run(A a, B b, C c) throws Exception;
    }

    public interface Gives3<A, B, C> extends Does3<A, B, C> {
        @Nullable
        Object value(A a, B b, C c) throws Exception;

        @Override
        default void run(A a, B b, C c) throws Exception {
            value(a, b, c);
        }
    }

    public interface Does4<A, B, C, D> {
        void run(A a, B b, C c, D d) throws Exception;
    }

    public interface Gives4<A, B, C, D> extends Does4<A, B, C, D> {
        @Nullable
        Object value(A a, B b, C c, D d) throws Exception;

        @Override
        default void run(A a, B b, C c, D d) throws Exception {
            value(a, b, c, d);
        }
    }
}
