package org.graphspec.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Refusal;
import org.graphspec.source.archive.ZipMembers;
import org.graphspec.source.blob.SourceFaults;

/**
 * A member of a zip, which can name other members and nothing else.
 *
 * @param path empty for the zip itself
 */
record ZipOrigin(ZipMembers members, String zipIdentity, String path, Options options, Meter meter) implements Origin {
    @Override
    public String identity() {
        return zipIdentity + "!/" + UrlText.escapePath(path);
    }

    @Override
    public Source resolve(String relative, Options own) {
        String member = pathOf(relative);
        Options both = options.under(own);
        Source source = Source.of(
                members.open(member, meter),
                member.substring(member.lastIndexOf('/') + 1),
                new ZipOrigin(members, zipIdentity, member, both, meter),
                both,
                meter);
        try {
            if (source.isFolder()) {
                throw SourceFaults.of(Code.ARCHIVE, "a zip inside a zip is not read. Put its files in the outer one.");
            }
            members.countExpanded(source.size());
            return source;
        } catch (Refusal refusal) {
            source.close();
            throw refusal;
        }
    }

    @Override
    public List<String> list(String folder) {
        String inside = pathOf(folder);
        String prefix = inside.isEmpty() ? "" : inside + "/";
        return members.paths().stream()
                .filter(member -> member.startsWith(prefix) && member.indexOf('/', prefix.length()) < 0)
                .map(member -> member.substring(prefix.length()))
                .toList();
    }

    private String pathOf(String relative) {
        if (UrlText.hasScheme(relative)) {
            throw outside(UrlText.withoutSecrets(relative));
        }
        String from = relative.startsWith("/") ? "" : path.substring(0, path.lastIndexOf('/') + 1);
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (from + relative).split("/", -1)) {
            if (step.equals("..")) {
                if (steps.pollLast() == null) {
                    throw outside(relative);
                }
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    private static Refusal outside(String reference) {
        return SourceFaults.of(
                Code.FORBIDDEN, Texts.quote(reference) + " leads outside the zip archive. Name one of its members.");
    }
}
