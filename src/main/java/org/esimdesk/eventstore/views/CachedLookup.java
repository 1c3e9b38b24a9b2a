package org.esimdesk.eventstore.views;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongSupplier;

/**
 * Remembers answers from the views until the next event that could change them. A list asks for all its rows' keys at
 * once, after which each row finds its own with no statement.
 */
public final class CachedLookup<K, V> {
    private static final int MOST_ANSWERS = 5_000;

    private record Answer<V>(V value, long generation) {}

    private final Cache<K, Answer<V>> answers = Caffeine.newBuilder()
            .maximumSize(MOST_ANSWERS)
            .executor(Runnable::run)
            .build();
    private final LongSupplier generation;
    private final Function<Set<K>, Function<K, V>> loader;

    /**
     * @param generation changes whenever an answer may have
     * @param loader reads what some keys need, and gives the answer for each
     */
    public CachedLookup(LongSupplier generation, Function<Set<K>, Function<K, V>> loader) {
        this.generation = generation;
        this.loader = loader;
    }

    public V get(K key) {
        return getAll(List.of(key)).get(0);
    }

    /** In the order of the keys. */
    public List<V> getAll(Collection<K> keys) {
        long present = generation.getAsLong();
        Map<K, V> found = new HashMap<>();
        Set<K> missing = new LinkedHashSet<>();
        for (K key : keys) {
            Answer<V> known = answers.getIfPresent(key);
            if (known != null && known.generation == present) {
                found.put(key, known.value);
            } else {
                missing.add(key);
            }
        }
        if (!missing.isEmpty()) {
            Function<K, V> loaded = loader.apply(missing);
            for (K key : missing) {
                V value = loaded.apply(key);
                found.put(key, value);
                answers.put(key, new Answer<>(value, present));
            }
        }
        return keys.stream().map(key -> requireNonNull(found.get(key))).toList();
    }
}
