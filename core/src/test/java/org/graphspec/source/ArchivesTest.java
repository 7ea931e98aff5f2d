package org.graphspec.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.graphspec.source.Fixtures.TEXT;
import static org.graphspec.source.Fixtures.fromBytes;
import static org.graphspec.source.Fixtures.gzip;
import static org.graphspec.source.Fixtures.join;
import static org.graphspec.source.Fixtures.refusal;
import static org.graphspec.source.Fixtures.text;
import static org.graphspec.source.Fixtures.zip;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.graphspec.option.Options;
import org.graphspec.problem.Refusal;
import org.graphspec.source.blob.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchivesTest {
    private static final byte[] PLAIN = TEXT.getBytes(UTF_8);

    @TempDir
    Path folder;

    private Source file(String name, byte[] content) throws IOException {
        return Source.ofFile(Files.write(folder.resolve(name), content), Options.NONE);
    }

    @Test
    void gzipGivesAllItsMembersUnderThePlainName() throws IOException {
        Source source =
                file("a.csv.GZ", join(Collections.nCopies(2000, gzip(PLAIN)).toArray(byte[][]::new)));
        assertThat(source.name()).isEqualTo("a.csv");
        assertThat(source.size()).isEqualTo(2000L * PLAIN.length);
        assertThat(text(source)).isEqualTo(TEXT.repeat(2000));
        assertThat(text(fromBytes(gzip(TEXT.getBytes(UTF_16))))).isEqualTo(TEXT);
        assertThat(text(fromBytes(gzip(new byte[0])))).isEmpty();
    }

    @Test
    void zipGivesItsOneDocument() throws IOException {
        byte[] zip = zip("d/", "d/Aloë.csv", "__MACOSX/d/._Aloë.csv", "d/.DS_Store", "._x", "Thumbs.db");
        Source piped = Source.ofStream(new ByteArrayInputStream(zip), Options.NONE);
        for (Source source : List.of(fromBytes(zip), file("a.zip", zip), piped)) {
            assertThat(source.name()).isEqualTo("Aloë.csv");
            assertThat(source.openBytes()).hasBinaryContent(PLAIN);
            assertThat(text(source)).isEqualTo(TEXT);
        }
        assertThat(folder.resolve("a.zip")).exists();
    }

    @Test
    void otherZipsAreRefused() {
        assertThat(refusal(() -> fromBytes(zip("a.csv", "d/b.csv")).openText()))
                .contains("2 documents: 'a.csv', 'd/b.csv'");
        assertThat(refusal(() -> fromBytes(zip("d/")))).contains("no document");
        assertThat(refusal(() -> fromBytes(zip()))).contains("no document");
        assertThat(refusal(() -> fromBytes(zip("mimetype", "content.xml"))))
                .contains("OpenDocument workbook. Save it as .xlsx or CSV");
    }

    @Test
    void otherArchivesAreRefusedByName() {
        byte[] tar = join(new byte[257], "ustar\0".getBytes(UTF_8), new byte[249]);
        assertThat(refusal(() -> fromBytes(gzip(tar)))).contains("tar inside gzip");
        assertThat(refusal(() -> fromBytes(gzip(zip("a.csv"))))).contains("zip inside gzip");
        assertThat(refusal(() -> fromBytes("BZh91AY&SYabc".getBytes(ISO_8859_1))))
                .contains("bzip2");
    }

    @Test
    void everyCutIsRefusedBeforeAnyReading() throws IOException {
        byte[] member = gzip(PLAIN);
        for (byte[] whole : List.of(join(member, member), zip("a.csv"))) {
            for (int length = 4; length < whole.length; length++) {
                byte[] cut = Arrays.copyOf(whole, length);
                if (!Arrays.equals(cut, member)) {
                    assertThat(refusal(() -> fromBytes(cut)))
                            .startsWith("archive")
                            .contains("cut off");
                }
            }
        }
    }

    @Test
    void damageIsRefusedOrHarmless() throws IOException {
        Random random = new Random(4);
        int refused = 0;
        for (byte[] whole : List.of(gzip(PLAIN), zip("a.csv"))) {
            for (int round = 0; round < 600; round++) {
                byte[] damaged = whole.clone();
                damaged[4 + random.nextInt(whole.length - 4)] = (byte) random.nextInt();
                try {
                    assertThat(text(fromBytes(damaged))).isEqualTo(TEXT);
                } catch (Refusal expected) {
                    refused++;
                }
            }
        }
        assertThat(refused).isGreaterThan(400);
    }

    @Test
    void aBombIsRefused() throws IOException {
        byte[] bomb = join(Collections.nCopies(10_000, gzip(new byte[1 << 20])).toArray(byte[][]::new));
        assertThat(refusal(() -> fromBytes(bomb))).startsWith("limit: the archive expands past the limit of 128 MiB");
    }

    @Test
    void theLimitsLetLargeDocumentsThrough() {
        Limits.checkExpansion(200L << 20, 20L << 30);
        assertThat(refusal(() -> Limits.checkExpansion(1L << 30, 65L << 30))).contains("64 GiB");
    }

    @Test
    void aFileRefersToOthersByRelativePath() throws IOException {
        Files.write(Files.createDirectory(folder.resolve("d")).resolve("b c.txt"), PLAIN);
        try (Source a = file("a.txt", PLAIN);
                Source b = a.resolve("d/b c.txt");
                Source again = b.resolve("../a.txt")) {
            assertThat(again.identity()).isEqualTo(a.identity()).isNotEqualTo(b.identity());
            assertThat(refusal(() -> a.resolve(folder.resolve("a.txt").toString())))
                    .startsWith("forbidden");
            assertThat(refusal(() -> a.resolve("http://u:secret@files.test/x?secret")))
                    .startsWith("forbidden")
                    .doesNotContain("secret");
            assertThat(refusal(() -> a.resolve("none.txt"))).contains("does not exist");
        }
        assertThat(fromBytes(PLAIN).identity()).isEmpty();
        assertThat(refusal(() -> fromBytes(PLAIN).resolve("a.txt"))).contains("inline");
    }
}
