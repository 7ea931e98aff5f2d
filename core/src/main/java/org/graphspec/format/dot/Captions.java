package org.graphspec.format.dot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graphspec.format.linked.Resources;
import org.graphspec.format.linked.Term;
import org.graphspec.item.EntityState;
import org.graphspec.item.Match;
import org.graphspec.model.Texts;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;
import org.graphspec.option.Options;

/** The lines of text on a node or a relationship: few, short and printable. */
final class Captions {
    private static final int MAX_LINE_LENGTH = 48;
    private static final int MAX_PROPERTIES = 12;

    /** What usually names a node, compared in lower case and without a prefix. */
    private static final List<String> NAMING = List.of("name", "title", "preflabel", "label", "caption");

    private static final String BLANK = Resources.uri(new Term.Blank(""));
    private static final Pattern BREAKS = Pattern.compile("[\\t\\r\\n]++");

    /** These are not allowed in XML, so an SVG with them would not open. */
    private static final Pattern NON_CHARACTERS = Pattern.compile("[\\uFFFE\\uFFFF]");

    private final List<String> preferred;
    private final boolean showProperties;

    Captions(Options options) {
        preferred = options.get(DotFormats.CAPTION, List.of());
        showProperties = options.get(DotFormats.SHOW_PROPERTIES, false);
    }

    /** The labels, as in {@code :Author:Person}. That a resource is a {@code Resource} goes without saying. */
    static String kind(EntityState node) {
        boolean resource = Resources.uri(node).isPresent();
        return node.labels().stream()
                .filter(label -> !(resource && label.equals(Resources.LABEL)))
                .sorted()
                .map(label -> ":" + label)
                .collect(Collectors.joining());
    }

    List<String> ofNode(EntityState node, Match match) {
        Map<String, Value> props = shown(node.props());
        List<String> lines = new ArrayList<>();
        captionKey(props, match).ifPresent(key -> lines.add(caption(key, requireNonNull(props.remove(key)))));
        String kind = kind(node);
        if (!kind.isEmpty()) {
            lines.add(line(kind));
        }
        return withProperties(lines, props);
    }

    List<String> ofRelationship(String type, Map<String, Value> props) {
        return withProperties(new ArrayList<>(List.of(line(type))), shown(props));
    }

    private static Map<String, Value> shown(Map<String, Value> props) {
        Map<String, Value> shown = new TreeMap<>(props);
        shown.keySet()
                .removeIf(key ->
                        key.equals(Resources.GRAPHS) || (Resources.isReserved(key) && !key.equals(Resources.URI)));
        if (shown.get(Resources.URI) instanceof Value.Text uri && uri.value().startsWith(BLANK)) {
            shown.remove(Resources.URI);
        }
        return shown;
    }

    private Optional<String> captionKey(Map<String, Value> props, Match match) {
        List<String> candidates = new ArrayList<>(preferred);
        for (String usual : NAMING) {
            props.keySet().stream().filter(key -> localName(key).equals(usual)).forEach(candidates::add);
        }
        if (match instanceof Match.Keys listed) {
            candidates.addAll(listed.keys());
        }
        candidates.addAll(List.of(Resources.URI, "id"));
        props.keySet().stream()
                .filter(key -> props.get(key) instanceof Value.Text)
                .forEach(candidates::add);
        candidates.addAll(props.keySet());
        return candidates.stream().filter(props::containsKey).findFirst();
    }

    private static String localName(String key) {
        int split = key.indexOf("__");
        return key.substring(split < 0 ? 0 : split + 2).toLowerCase(Locale.ROOT);
    }

    /** The end of a long uri says more than its start. */
    private static String caption(String key, Value value) {
        String text = TypedText.print(value);
        if (key.equals(Resources.URI) && text.codePointCount(0, text.length()) > MAX_LINE_LENGTH) {
            return line("..." + text.substring(text.offsetByCodePoints(text.length(), 3 - MAX_LINE_LENGTH)));
        }
        return line(text);
    }

    private List<String> withProperties(List<String> lines, Map<String, Value> props) {
        if (showProperties) {
            props.entrySet().stream()
                    .limit(MAX_PROPERTIES)
                    .forEach(entry -> lines.add(line(entry.getKey() + ": " + TypedText.print(entry.getValue()))));
            if (props.size() > MAX_PROPERTIES) {
                lines.add("and " + (props.size() - MAX_PROPERTIES) + " more");
            }
        }
        return lines;
    }

    private static String line(String text) {
        String printable = Texts.printable(BREAKS.matcher(text).replaceAll(" "), MAX_LINE_LENGTH);
        return NON_CHARACTERS.matcher(printable).replaceAll("\uFFFD");
    }
}
