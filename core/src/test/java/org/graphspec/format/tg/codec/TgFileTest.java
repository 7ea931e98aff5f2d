package org.graphspec.format.tg.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphspec.document.Document;
import org.graphspec.document.Formats;
import org.graphspec.format.ReadContext;
import org.graphspec.format.WriteContext;
import org.graphspec.format.tg.codec.TgFile.Role;
import org.graphspec.format.tg.databoard.ByteReader;
import org.graphspec.format.tg.databoard.ByteWriter;
import org.graphspec.format.tg.databoard.DataType;
import org.graphspec.format.tg.databoard.Datum;
import org.graphspec.format.tg.databoard.RandomData;
import org.graphspec.format.tg.read.Facts;
import org.graphspec.format.tg.read.ResourceUris;
import org.graphspec.format.tg.stored.Uris;
import org.graphspec.format.tg.write.TgWriter;
import org.graphspec.item.StoredNodes;
import org.graphspec.model.Meter;
import org.graphspec.option.Options;
import org.graphspec.problem.Refusal;
import org.graphspec.problem.Warnings;
import org.graphspec.source.Source;
import org.graphspec.source.blob.Limits;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TgFileTest {
    /** Adds up what is reserved, and how often the work looks up. */
    private static final class Tally implements Meter {
        long reserved;
        long steps;

        @Override
        public void checkTermination() {
            steps++;
        }

        @Override
        public void reserve(long bytes) {
            reserved += bytes;
        }
    }

    private static byte[] convert(byte[] file, Meter meter) throws IOException {
        Options options = Options.of(Map.of("format", "tg"), Formats.READ_OPTIONS);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Source source = Source.ofBytes(file, options, meter);
                Document document = Document.read(source, new ReadContext(options, meter, StoredNodes.NONE))) {
            document.writeTo(
                    new TgWriter(out, new WriteContext(Options.NONE, meter, new Warnings(), StoredNodes.NONE)));
        }
        return out.toByteArray();
    }

    @Test
    @Tag("slow")
    void aStringIsLimitedByItsCharacters() {
        int limit = Limits.MAX_STRING_LENGTH;
        assertThat(stringOf(limit).string()).hasSize(limit).startsWith("\u00e9x");
        assertThatThrownBy(stringOf(limit + 1)::string)
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("byte offset 0: a string is longer than the limit of 50000000 characters");
    }

    /** Its first character takes two bytes. */
    private static ByteReader stringOf(int characters) {
        byte[] text = ("\u00e9" + "x".repeat(characters - 1)).getBytes(StandardCharsets.UTF_8);
        ByteWriter out = new ByteWriter(Meter.NONE);
        out.packedLength(text.length);
        out.put(text, text.length);
        return new ByteReader(out.toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"pipe.apros", "pipe-2014.apros"})
    void realFilesHaveTheExpectedCountsAndEncodeByteForByte(String name) throws IOException {
        String folder = System.getProperty("graphspec.data", "");
        assumeTrue(!folder.isEmpty(), "needs -Dgraphspec.data");
        byte[] bytes = Files.readAllBytes(Path.of(folder, "tg", name));
        String all = Files.readString(Path.of(folder, "tg", "expected.json")).replaceAll("\\s", "");
        int start = all.indexOf('"' + name + '"');
        String expected = all.substring(start, all.indexOf("]}", all.indexOf("sampleUris", start)));

        TgFile file = TgDecoder.decode(bytes, Meter.NONE);
        ResourceUris resources = new ResourceUris(file, Uris.DEFAULT_BASE, Meter.NONE);
        Map<Role, Long> roles =
                file.identities().stream().collect(Collectors.groupingBy(TgFile.Identity::role, Collectors.counting()));
        assertThat(expected)
                .contains(
                        "\"format\":\"%s\",\"version\":%d,".formatted(file.format(), file.version()),
                        "\"metadataKeys\":[\"%s\"]"
                                .formatted(String.join("\",\"", file.metadata().keySet())),
                        "\"resourceCount\":%d,".formatted(file.resourceCount()),
                        "\"Root\":%d,\"External\":%d,".formatted(roles.get(Role.ROOT), roles.get(Role.EXTERNAL)),
                        "\"statementCount\":%d,".formatted(file.statements().size()),
                        "\"statementsWithInverse\":%d,"
                                .formatted(file.statements().stream()
                                        .filter(TgFile.Statement::hasInverse)
                                        .count()),
                        "\"distinctStatements\":%d,".formatted(new HashSet<>(file.statements()).size()),
                        "\"distinctFacts\":%d,"
                                .formatted(new Facts(file, resources, Meter.NONE)
                                        .all()
                                        .size()),
                        "\"valueCount\":%d,".formatted(file.values().size()));
        file.values().values().stream()
                .map(Datum.Variant::type)
                .map(type -> type.kind == DataType.Kind.ARRAY ? type.part(0).kind.title + "[]" : type.kind.title)
                .filter(type -> !type.matches("(Record|Union).*"))
                .collect(Collectors.groupingBy(type -> type, Collectors.counting()))
                .forEach((type, count) -> assertThat(expected).contains("\"%s\":%d,".formatted(type, count)));
        assertThat(expected.substring(expected.lastIndexOf('[') + 1)
                        .replace("\"", "")
                        .split(","))
                .allMatch(resources::isTaken);
        assertThat(Arrays.mismatch(TgEncoder.encode(file, Meter.NONE), bytes)).isEqualTo(-1);
    }

    @Test
    void randomFilesEncodeByteForByte() {
        for (int seed = 0; seed < 300; seed++) {
            byte[] bytes = TgEncoder.encode(new RandomData(seed).file(), Meter.NONE);
            assertThat(TgEncoder.encode(TgDecoder.decode(bytes, Meter.NONE), Meter.NONE))
                    .isEqualTo(bytes);
        }
    }

    @Test
    void everyCutIsRefusedWithItsOffset() {
        byte[] whole = TgEncoder.encode(new RandomData(1).file(), Meter.NONE);
        for (int length = 0; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> TgDecoder.decode(cut, Meter.NONE))
                    .isInstanceOf(Refusal.class)
                    .hasMessageMatching("graphspec: byte offset \\d+: .*cut off.*");
        }
    }

    @Test
    void aMutatedFileIsReadOrRefusedWithItsOffsetInLittleMemory() throws IOException {
        com.sun.management.ThreadMXBean threads =
                (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
        Random random = new Random(7);
        int accepted = 0;
        int rounds = 3000;
        for (int round = 0; round < rounds; round++) {
            byte[] bytes = mutate(TgEncoder.encode(new RandomData(round % 50).file(), Meter.NONE), random);
            long before = threads.getCurrentThreadAllocatedBytes();
            byte[] written;
            try {
                written = convert(bytes, Meter.NONE);
            } catch (Refusal refusal) {
                assertThat(refusal).as("round %d", round).hasMessageMatching("graphspec: byte offset \\d+: .*");
                continue;
            } finally {
                assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(64L << 20);
            }
            assertThat(TgDecoder.decode(written, Meter.NONE).identities()).isNotEmpty();
            accepted++;
        }
        assertThat(accepted).isBetween(rounds / 20, rounds / 2);
    }

    private static byte[] mutate(byte[] bytes, Random random) {
        int at = random.nextInt(bytes.length - Integer.BYTES);
        List<Integer> counts = List.of(-1, 0, 1, 1 << 16, 1 << 27, Integer.MAX_VALUE, Integer.MIN_VALUE);
        switch (random.nextInt(4)) {
            case 0 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
            case 1 -> bytes[at] = (byte) random.nextInt(14);
            case 2 -> ByteBuffer.wrap(bytes).putInt(at, counts.get(random.nextInt(counts.size())));
            default -> System.arraycopy(bytes, at + 1, bytes, at, bytes.length - at - 1);
        }
        return bytes;
    }

    /** Anonymous resources that look alike are the hard case for keys. */
    @ParameterizedTest
    @ValueSource(strings = {"chain", "ring", "star", "tree", "pairs"})
    void tenTimesTheResourcesTakeTenTimesTheSteps(String shape) throws IOException {
        Tally small = new Tally();
        Tally large = new Tally();
        convert(anonymous(shape, 1000), small);
        assertThat(TgDecoder.decode(convert(anonymous(shape, 10_000), large), Meter.NONE)
                        .statements())
                .hasSize(10_000);
        assertThat(large.steps).isLessThan(11 * small.steps);
        assertThat(large.reserved).isLessThan(12 * small.reserved);
    }

    private static byte[] anonymous(String shape, int size) {
        List<TgFile.Statement> statements = IntStream.rangeClosed(1, size)
                .mapToObj(i -> new TgFile.Statement(
                        switch (shape) {
                            case "chain" -> i - 1;
                            case "ring" -> i % size + 1;
                            case "star" -> 0;
                            case "tree" -> i / 2;
                            default -> i + size;
                        },
                        0,
                        TgFile.NONE,
                        i))
                .toList();
        List<TgFile.Identity> root = List.of(new TgFile.Identity(0, Role.ROOT, TgFile.NONE, "m", "", 0));
        return TgEncoder.encode(
                new TgFile("graph", 1, Map.of(), 2 * size + 1, Map.of(), root, statements, Map.of()), Meter.NONE);
    }
}
