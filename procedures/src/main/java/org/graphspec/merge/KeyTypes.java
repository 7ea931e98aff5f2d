package org.graphspec.merge;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.graphspec.item.EntityState;
import org.graphspec.item.NodeItem;
import org.graphspec.merge.find.TransactionCache;
import org.graphspec.merge.target.EntityKind;
import org.graphspec.model.Texts;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Tells when a key finds nothing as text where its label stores numbers or dates, or the reverse. It looks at a few
 * nodes once for each label and key. Threads may share it.
 */
final class KeyTypes {
    private static final int MOST_VISITED = 200;
    private static final int MOST_SAMPLED = 8;
    private static final int LONGEST_NUMBER = 24;

    private enum Form {
        NUMBER("numbers"),
        NUMBER_AS_TEXT("text"),
        DATE("dates"),
        DATE_AS_TEXT("text");

        final String plural;

        Form(String plural) {
            this.plural = plural;
        }

        Form twin() {
            return switch (this) {
                case NUMBER -> NUMBER_AS_TEXT;
                case NUMBER_AS_TEXT -> NUMBER;
                case DATE -> DATE_AS_TEXT;
                case DATE_AS_TEXT -> DATE;
            };
        }
    }

    private record Key(List<String> labels, String name) {}

    private record Known(Set<Form> stored, Set<Form> created, AtomicBoolean warned) {}

    private final Map<Key, Known> known = new ConcurrentHashMap<>();
    private final Consumer<Problem> warnings;

    KeyTypes(Consumer<Problem> warnings) {
        this.warnings = warnings;
    }

    /**
     * Call it before creating a node for which {@code match} found nothing.
     *
     * @param inRow whether a table gave the types. A document that spells out both 7 and "7" means two nodes.
     */
    void creating(TransactionCache session, NodeItem item, Map<String, Value> match, boolean inRow) {
        match.forEach((key, value) -> {
            Form form = formOf(value);
            if (form == null || item.matchLabels().isEmpty()) {
                return;
            }
            Known forms = known(session, item, key);
            if (!forms.created().contains(form)) {
                forms.created().add(form);
            }
            boolean clashes = forms.stored().contains(form.twin())
                    || (inRow && forms.created().contains(form.twin()));
            if (clashes && !forms.warned().getAndSet(true)) {
                warnings.accept(Problem.warning(
                        Code.AMBIGUOUS, item.place(), "a new node was made. " + describe(item, key, value, form)));
            }
        });
    }

    /** Why {@code match} may have found nothing, or null if its types are not in doubt. */
    @Nullable
    String explain(TransactionCache session, NodeItem item, Map<String, Value> match) {
        for (Map.Entry<String, Value> entry : match.entrySet()) {
            Form form = formOf(entry.getValue());
            if (form != null && !item.matchLabels().isEmpty()) {
                Known forms = known(session, item, entry.getKey());
                if (forms.stored().contains(form.twin()) || forms.created().contains(form.twin())) {
                    return describe(item, entry.getKey(), entry.getValue(), form);
                }
            }
        }
        return null;
    }

    private static String describe(NodeItem item, String key, Value value, Form form) {
        return Texts.quoteAll(item.matchLabels()) + " nodes store " + Texts.quote(key) + " as " + form.twin().plural
                + ", which "
                + (value instanceof Value.Text text
                        ? "the text " + Texts.quote(text.value())
                        : (form == Form.NUMBER ? "the number " : "the date ") + TypedText.print(value))
                + " never matches. Give the key one type everywhere; in a table, with types.";
    }

    private Known known(TransactionCache session, NodeItem item, String name) {
        Key key = new Key(item.matchLabels(), name);
        Known forms = known.get(key);
        if (forms != null) {
            return forms;
        }
        Known sampled = new Known(sample(session, key), ConcurrentHashMap.newKeySet(), new AtomicBoolean());
        return known.computeIfAbsent(key, any -> sampled);
    }

    private static Set<Form> sample(TransactionCache session, Key key) {
        Set<Form> forms = EnumSet.noneOf(Form.class);
        int[] visited = {0};
        int[] sampled = {0};
        session.target().scan(key.labels().get(0), id -> {
            // Through the target and without the import's own nodes, so that a preview sees the same.
            EntityState node = session.isOwnNode(id) ? null : session.target().read(EntityKind.NODE, id);
            Value stored = node != null && node.labels().containsAll(key.labels())
                    ? node.props().get(key.name())
                    : null;
            Form form = stored == null ? null : formOf(stored);
            if (form != null) {
                forms.add(form);
            }
            return ++visited[0] < MOST_VISITED && (stored == null || ++sampled[0] < MOST_SAMPLED);
        });
        return forms;
    }

    private static @Nullable Form formOf(Value value) {
        if (value instanceof Value.Text text) {
            return formOf(text.value());
        }
        if (value instanceof Value.Int || value instanceof Value.Real) {
            return Form.NUMBER;
        }
        return value instanceof Value.Time ? Form.DATE : null;
    }

    private static @Nullable Form formOf(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int end = afterDigits(text, start);
        if (end == start) {
            return null;
        }
        if (end == 4 && text.startsWith("-", 4) && afterDigits(text, 5) == 7 && afterDigits(text, 8) == 10) {
            return Form.DATE_AS_TEXT;
        }
        end = text.startsWith(".", end) ? afterDigits(text, end + 1) : end;
        return end == text.length() && end <= LONGEST_NUMBER ? Form.NUMBER_AS_TEXT : null;
    }

    private static int afterDigits(String text, int start) {
        int at = start;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
