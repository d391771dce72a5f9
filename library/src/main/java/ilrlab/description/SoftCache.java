package ilrlab.description;

import ilrlab.text.Internal;
import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The values last asked for, by a key such as a digest. They give way when the heap fills. Safe to share: each is made by one thread. */
@Internal
public final class SoftCache<T> {
    private static final int MOST = 1000;

    private final Map<Object, SoftReference<T>> byLastUse = new LinkedHashMap<>(16, 0.75f, true);

    public synchronized T get(Object key, Supplier<T> make) {
        SoftReference<T> kept = byLastUse.get(key);
        T value = kept == null ? null : kept.get();
        if (value == null) {
            value = make.get();
            byLastUse.put(key, new SoftReference<>(value));
            if (byLastUse.size() > MOST) {
                byLastUse.remove(byLastUse.keySet().iterator().next());
            }
        }
        return value;
    }
}
