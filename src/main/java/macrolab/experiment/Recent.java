package macrolab.experiment;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Remembers the most recently used results up to a total size, so that an edit recomputes only what it changes. */
public final class Recent<K, V> {
    /** A baseline and a reform are kept however large they are. */
    private static final int ALWAYS_KEPT = 2;

    private final int capacity;
    private final ToIntFunction<V> size;
    private final Map<K, V> leastRecentFirst = new LinkedHashMap<>(16, 0.75f, true);

    public Recent(int capacity, ToIntFunction<V> size) {
        this.capacity = capacity;
        this.size = size;
    }

    /** Two threads may both compute a value: waiting for the other's could not be cancelled. */
    public V get(K key, Supplier<V> compute) {
        V known = lookUp(key);
        return known != null ? known : keep(key, compute.get());
    }

    public boolean has(K key) {
        return lookUp(key) != null;
    }

    private synchronized @Nullable V lookUp(K key) {
        return leastRecentFirst.get(key);
    }

    private synchronized V keep(K key, V value) {
        V kept = leastRecentFirst.computeIfAbsent(key, absent -> value);
        long total =
                leastRecentFirst.values().stream().mapToLong(size::applyAsInt).sum();
        Iterator<V> oldest = leastRecentFirst.values().iterator();
        while (total > capacity && leastRecentFirst.size() > ALWAYS_KEPT) {
            total -= size.applyAsInt(oldest.next());
            oldest.remove();
        }
        return kept;
    }
}
