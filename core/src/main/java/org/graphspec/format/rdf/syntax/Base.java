package org.graphspec.format.rdf.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A base IRI. It resolves by RFC 3986 and, unlike RDF4J, normalises and escapes nothing. */
public record Base(String iri) {
    /** Stands in where there is no base, so that only an IRI which a statement uses is refused for it. */
    public static final String MISSING = "x-graphspec-no-base:";

    public static final Base NONE = new Base(MISSING + "/");

    private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*+:");
    private static final Pattern PARTS = Pattern.compile("(//[^/?#]*+)?([^?#]*+)(\\?[^#]*+)?(#.*+)?", Pattern.DOTALL);

    public String resolve(String reference) {
        if (SCHEME.matcher(reference).lookingAt()) {
            return reference;
        }
        String scheme = iri.substring(0, iri.indexOf(':') + 1);
        Parts base = Parts.of(iri.substring(scheme.length()));
        Parts given = Parts.of(reference);
        String tail = given.query + given.fragment;
        if (!given.authority.isEmpty()) {
            return scheme + given.authority + withoutDots(given.path) + tail;
        }
        if (given.path.isEmpty()) {
            return scheme + base.authority + base.path + (given.query.isEmpty() ? base.query : "") + tail;
        }
        String folder = base.path.isEmpty() && !base.authority.isEmpty()
                ? "/"
                : base.path.substring(0, base.path.lastIndexOf('/') + 1);
        return scheme
                + base.authority
                + withoutDots(given.path.startsWith("/") ? given.path : folder + given.path)
                + tail;
    }

    /** A short reference that resolves to {@code target}, or else {@code target}. */
    public String relativize(String target) {
        int fragment = target.indexOf('#');
        int folder = iri.lastIndexOf('/') + 1;
        if (fragment >= 0 && resolve(target.substring(fragment)).equals(target)) {
            return target.substring(fragment);
        }
        String rest = target.substring(Math.min(folder, target.length()));
        return folder > 0 && rest.indexOf(':') < 0 && resolve(rest).equals(target) ? rest : target;
    }

    private static String withoutDots(String path) {
        boolean rooted = path.startsWith("/");
        Deque<String> kept = new ArrayDeque<>();
        String[] segments = path.substring(rooted ? 1 : 0).split("/", -1);
        for (int i = 0; i < segments.length; i++) {
            boolean up = segments[i].equals("..");
            if (up) {
                kept.pollLast();
            }
            if (!up && !segments[i].equals(".")) {
                kept.add(segments[i]);
            } else if (i == segments.length - 1) {
                kept.add("");
            }
        }
        return (rooted ? "/" : "") + String.join("/", kept);
    }

    /** What follows the scheme. Each part has its delimiter, or is empty. */
    private record Parts(String authority, String path, String query, String fragment) {
        static Parts of(String text) {
            Matcher parts = PARTS.matcher(text);
            if (!parts.matches()) {
                throw new IllegalStateException("the pattern matches any text");
            }
            return new Parts(part(parts, 1), part(parts, 2), part(parts, 3), part(parts, 4));
        }

        private static String part(Matcher parts, int group) {
            return parts.start(group) < 0 ? "" : parts.group(group);
        }
    }
}
