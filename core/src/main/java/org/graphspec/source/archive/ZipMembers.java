package org.graphspec.source.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Refusal;
import org.graphspec.source.blob.Blob;
import org.graphspec.source.blob.Limits;
import org.graphspec.source.blob.SourceFaults;

/** A zip of several documents. It has no bytes of its own; each member is checked when it is opened. */
public final class ZipMembers implements Blob {
    private final ZipFile zip;
    private final long archiveSize;
    private final SortedMap<String, ZipEntry> entries = new TreeMap<>();
    private long expanded;

    ZipMembers(ZipFile zip, long archiveSize, List<? extends ZipEntry> documents) {
        this.zip = zip;
        this.archiveSize = archiveSize;
        for (ZipEntry entry : documents) {
            String path = ZipBlob.pathOf(entry).replaceFirst("^(\\.?/)++", "");
            if (entries.put(path, entry) != null) {
                throw SourceFaults.of(
                        Code.ARCHIVE, "the zip archive holds " + Texts.quote(path) + " twice. Pack it again.");
            }
        }
    }

    /** In name order. */
    public List<String> paths() {
        return List.copyOf(entries.keySet());
    }

    /** A member, which can be read until this is closed. */
    public Blob open(String path, Meter meter) {
        ZipEntry entry = entries.get(path);
        if (entry == null) {
            throw SourceFaults.of(
                    Code.UNREADABLE,
                    "the zip archive has no member " + Texts.quote(path) + ". "
                            + Texts.suggest(path, entries.keySet()));
        }
        ZipBlob member = new ZipBlob(zip, entry, false);
        try {
            member.verify(archiveSize, meter);
        } catch (IOException | IllegalArgumentException e) {
            throw Archives.damaged("zip", e);
        }
        return member;
    }

    /** The limit on expansion holds for all that is opened together. */
    public void countExpanded(long bytes) {
        expanded += bytes;
        Limits.checkExpansion(archiveSize, expanded);
    }

    public Refusal notOneDocument() {
        return SourceFaults.of(
                Code.ARCHIVE,
                "the zip archive holds " + entries.size() + " documents: " + Texts.quoteAll(entries.keySet())
                        + ". Add a job file that lists them and load the zip, or unpack it and load them one at a time.");
    }

    @Override
    public long size() {
        return archiveSize;
    }

    @Override
    public InputStream open() {
        throw notOneDocument();
    }

    @Override
    public void close() {
        SourceFaults.release(zip);
    }
}
