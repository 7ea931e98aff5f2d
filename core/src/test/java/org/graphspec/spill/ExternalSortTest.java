package org.graphspec.spill;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.graphspec.model.Meter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExternalSortTest {
    private static final class Gauge implements Meter {
        long held;
        long most;

        @Override
        public void checkTermination() {}

        @Override
        public void reserve(long bytes) {
            held += bytes;
            most = Math.max(most, held);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0, 1000, 4",
        "50, 1, 2",
        "5000, 100000000, 3",
        "5000, 30000, 3",
        "5000, 30000, 10",
        "5000, 30000, 2147483647"
    })
    void equalsAStableSortInABoundedHeap(int count, long heapBytes, int keyBytes) {
        Random random = new Random(count + keyBytes);
        List<byte[]> expected = new ArrayList<>();
        Gauge gauge = new Gauge();
        try (ExternalSort sort = new ExternalSort(gauge, heapBytes, keyBytes)) {
            for (int i = 0; i < count; i++) {
                byte[] record = new byte[i % 500 == 7 ? 70_000 : random.nextInt(14)];
                for (int at = 0; at < record.length; at++) {
                    record[at] = (byte) (random.nextInt(3) - 1);
                }
                expected.add(record);
                sort.add(record.clone());
            }
            expected.sort((a, b) ->
                    Arrays.compareUnsigned(a, 0, Math.min(a.length, keyBytes), b, 0, Math.min(b.length, keyBytes)));
            for (int pass = 0; pass < 2; pass++) {
                List<byte[]> actual = new ArrayList<>();
                sort.forEach(actual::add);
                assertThat(Arrays.deepEquals(actual.toArray(), expected.toArray()))
                        .isTrue();
            }
        }
        assertThat(gauge.most).isLessThan(heapBytes + 250_000);
        assertThat(gauge.held).isZero();
    }
}
