package dev.sonine.casefile.toml;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The values that were read from one table of a case, defaults included, as tables, lists, numbers and strings. */
public final class Settings extends AbstractMap<String, Object> {
    private final Map<String, Object> values = new LinkedHashMap<>();
    private final Set<String> defaults = new HashSet<>();

    void note(String key, Object value, boolean isDefault) {
        values.put(key, value);
        if (isDefault) {
            defaults.add(key);
        }
    }

    /** Whether the user left a key out, or gave it the value that it would have had anyway. */
    public boolean isDefault(String key) {
        return defaults.contains(key);
    }

    @Override
    public Set<Entry<String, Object>> entrySet() {
        return Collections.unmodifiableMap(values).entrySet();
    }
}
