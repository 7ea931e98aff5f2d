package org.graphspec.cypher.remote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Element ids of one kind as numbers, so that millions fit a small heap. Neo4j's are one prefix and a number; any other
 * is kept whole.
 */
final class ElementIds {
    private static final int MAX_DIGITS = 18;

    private final List<String> others = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private @Nullable String prefix;

    long pack(String id) {
        if (prefix == null) {
            prefix = id.substring(0, id.lastIndexOf(':') + 1);
        }
        int digits = id.length() - prefix.length();
        if (id.startsWith(prefix) && digits > 0 && digits <= MAX_DIGITS) {
            long number = 0;
            int at = prefix.length();
            for (; at < id.length() && id.charAt(at) >= '0' && id.charAt(at) <= '9'; at++) {
                number = 10 * number + (id.charAt(at) - '0');
            }
            if (at == id.length() && (digits == 1 || id.charAt(prefix.length()) != '0')) {
                return number;
            }
        }
        return ~positions.computeIfAbsent(id, added -> {
            others.add(added);
            return others.size() - 1;
        });
    }

    String unpack(long packed) {
        return packed < 0 ? others.get((int) ~packed) : prefix + packed;
    }
}
