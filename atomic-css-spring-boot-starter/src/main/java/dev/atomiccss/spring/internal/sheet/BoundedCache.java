package dev.atomiccss.spring.internal.sheet;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * A cache whose reads take no lock. When it is full it starts again, which costs less than tracking use.
 *
 * <p>In its place, Caffeine made a render 1.4% slower and Spring's {@code ConcurrentLruCache} 2.7%, where two copies of
 * this class differed by 0.4%. Caffeine's first cache also loads some 350 classes, for 65 ms in a bare JVM, and on the
 * class path it would become the provider of an application that has {@code @EnableCaching}. Spring's cache counts
 * entries, so it cannot bound the memory that long class names take.
 */
final class BoundedCache<V> {
    private static final int ENTRY_OVERHEAD = 100;

    private final Map<String, V> entries = new ConcurrentHashMap<>();
    private final AtomicLong weight = new AtomicLong();
    private final long capacity;
    private final Function<String, V> compute;
    private final ToIntFunction<V> weigh;

    /** The capacity and the weights are estimates in bytes. */
    BoundedCache(long capacity, Function<String, V> compute, ToIntFunction<V> weigh) {
        this.capacity = capacity;
        this.compute = compute;
        this.weigh = weigh;
    }

    V get(String key) {
        V value = entries.get(key);
        if (value == null) {
            value = compute.apply(key);
            put(key, value);
        }
        return value;
    }

    void put(String key, V value) {
        long added = ENTRY_OVERHEAD + key.length() + (long) weigh.applyAsInt(value);
        if (added <= capacity / 2) {
            if (weight.addAndGet(added) > capacity) {
                entries.clear();
                weight.set(added);
            }
            entries.put(key, value);
        }
    }

    List<V> values() {
        return List.copyOf(entries.values());
    }
}
