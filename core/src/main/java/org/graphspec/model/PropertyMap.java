package org.graphspec.model;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A few properties, in order and unmodifiable, whose keys are shared by many items, so that each costs one array. */
public final class PropertyMap extends AbstractMap<String, Value> {
    /** A key is found by comparing it with each. */
    public static final int MOST_KEYS = 16;

    /** The keys that many maps have in common. */
    public static final class Keys {
        private final Set<String> set;
        private final String[] names;

        public Keys(Collection<String> keys) {
            set = Collections.unmodifiableSet(new LinkedHashSet<>(keys));
            names = set.toArray(new String[0]);
        }

        public int size() {
            return names.length;
        }

        /** Whether the map has just these keys, in this order. */
        public boolean areThoseOf(Map<String, Value> props) {
            if (props.size() != names.length) {
                return false;
            }
            if (props instanceof PropertyMap shared) {
                return Arrays.equals(shared.keys.names, names);
            }
            int index = 0;
            for (String key : props.keySet()) {
                if (!key.equals(names[index++])) {
                    return false;
                }
            }
            return true;
        }

        /** The map with one value for each key. It keeps the array, which must not change afterwards. */
        public Map<String, Value> with(Value[] values) {
            return new PropertyMap(this, values);
        }
    }

    private final Keys keys;
    private final Value[] values;

    private PropertyMap(Keys keys, Value[] values) {
        this.keys = keys;
        this.values = values;
    }

    @Override
    public int size() {
        return values.length;
    }

    @Override
    public @Nullable Value get(@Nullable Object key) {
        for (int i = 0; i < values.length; i++) {
            if (keys.names[i].equals(key)) {
                return values[i];
            }
        }
        return null;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return get(key) != null;
    }

    @Override
    public boolean containsValue(@Nullable Object wanted) {
        for (Value value : values) {
            if (wanted != null && wanted.equals(value)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void forEach(BiConsumer<? super String, ? super Value> action) {
        for (int i = 0; i < values.length; i++) {
            action.accept(keys.names[i], values[i]);
        }
    }

    @Override
    public Set<String> keySet() {
        return keys.set;
    }

    @Override
    public Set<Entry<String, Value>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return values.length;
            }

            @Override
            public Iterator<Entry<String, Value>> iterator() {
                return new Iterator<>() {
                    private int next;

                    @Override
                    public boolean hasNext() {
                        return next < values.length;
                    }

                    @Override
                    public Entry<String, Value> next() {
                        if (!hasNext()) {
                            throw new NoSuchElementException();
                        }
                        return Map.entry(keys.names[next], values[next++]);
                    }
                };
            }
        };
    }
}
