package macrolab.experiment;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/** Remembers recent results up to a total size, so that an edit recomputes only what it changes. */
public final class Recent<K, V> {
    private final Cache<K, V> cache;

    public Recent(int capacity, ToIntFunction<V> size) {
        cache = Caffeine.newBuilder()
                .maximumWeight(capacity)
                .weigher((K key, V value) -> size.applyAsInt(value))
                .executor(Runnable::run)
                .build();
    }

    /** Two threads may both compute a value: waiting for the other's could not be cancelled. */
    public V get(K key, Supplier<V> compute) {
        V value = cache.getIfPresent(key);
        if (value == null) {
            value = compute.get();
            cache.put(key, value);
        }
        return value;
    }
}
