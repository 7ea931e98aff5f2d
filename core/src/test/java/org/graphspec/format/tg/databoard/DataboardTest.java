package org.graphspec.format.tg.databoard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Base64;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.graphspec.format.tg.databoard.DataType.Kind;
import org.graphspec.format.tg.stored.Literal;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.problem.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataboardTest {
    private static final HexFormat HEX = HexFormat.of();
    private static final String EMPTY_RECORD = "07 00000000 00000000 00000000";

    private static byte[] hex(String digits) {
        return HEX.parseHex(digits.replace(" ", ""));
    }

    private static Datum.Variant read(byte[] bytes) {
        ByteReader in = new ByteReader(bytes);
        Datum.Variant variant = new DataReader(in, Meter.NONE).variant();
        assertThat(in.remaining()).isZero();
        return variant;
    }

    private static byte[] write(Datum.Variant variant) {
        ByteWriter out = new ByteWriter(Meter.NONE);
        new DataWriter(out).variant(variant);
        return out.toArray();
    }

    private static void assertRefused(String digits, String message) {
        assertThatThrownBy(() -> read(hex(digits))).isInstanceOf(Refusal.class).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "0,00",
        "127,7f",
        "128,8000",
        "160,a000",
        "198,8601",
        "16511,bfff",
        "16512,c00000",
        "16545,c10100",
        "2113663,dfffff",
        "2113664,e0000000",
        "2113681,e1010000"
    })
    void packsStringLengths(int length, String digits) {
        ByteWriter out = new ByteWriter(Meter.NONE);
        out.string("x".repeat(length));
        assertThat(HEX.formatHex(out.toArray(), 0, digits.length() / 2)).isEqualTo(digits);
        assertThat(new ByteReader(out.toArray()).string()).hasSize(length);
    }

    @Test
    void readsTheLongestLength() {
        ByteWriter out = new ByteWriter(Meter.NONE);
        out.packedLength(0x10204080 + 9);
        assertThat(out.toArray()).isEqualTo(hex("f1 01 00 00 00"));
        assertRefused("06 00000000 f101000000", "a string of " + (0x10204080 + 9) + " bytes");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            06 00000000 0b c080 eda0bdedb880 e282ac                                    | "\\u0000😀€"
            01 00000000 ff                                                             | -1
            04 00000000 3fc00000                                                       | 1.5
            08 00000000 05 00000000 00000002 3ff0000000000000 7ff0000000000000         | [1.0,"Infinity"]
            08 00000001 06 6c656e677468 03 5b325d 00 00000000 01 00                    | [true,false]
            09 00000000 06 00000000 02 00000000 00000001 0161 00000007                 | {"a":7}
            09 00000000 01 00000000 00 00000000 00000001 05 01                         | [5,true]
            0a 00000000 0a 00000000 01 00000000 01 00                                  | [null]
            0b 00000000 00000000 00000001 0141 01 00000000 09                          | {"A":9}
            0b 00000000 00000000 00000002 0141 01 00000000 0142 00 00000000 01 01      | {"B":true}
            0c 00000000 02 00000000 00000003                                           | {"Integer":3}
            07 00000000 00000000 00000001 016e 0a 00000000 07 00000001 01 00           | {"n":{"n":null}}
            07 00000000 00000001 09726566657261626c65 0474727565 00000001 016e 07 00000001 00000000 00000001 | {"n":1}
            """)
    void readsAndWritesEachKind(String digits, String json) {
        Datum.Variant variant = read(hex(digits));
        assertThat(DatumPrinter.print(variant, number -> null)).isEqualTo(json);
        assertThat(write(variant)).isEqualTo(hex(digits));
    }

    @ParameterizedTest
    @CsvSource({"1,0", "2,1", "256,1", "257,2", "65536,2", "65537,3"})
    void takesTheFewestBytesForACase(int cases, int width) {
        DataType union = DataType.of(Kind.UNION);
        IntStream.range(0, cases).forEach(i -> union.with("c" + i, union));
        assertThat(union.caseWidth()).isEqualTo(width);
    }

    @Test
    void everyValueSurvivesItsBytesAndItsProperty() {
        for (int seed = 0; seed < 5000; seed++) {
            byte[] bytes = write(new RandomData(seed).variant());
            Literal literal = Literal.of(read(bytes), n -> n >= 0 && n < RandomData.RESOURCES ? "r" + n : null);
            assertThat(Texts.hasLoneSurrogate(literal.value().toString())).isFalse();
            assertThat(write(literal.toVariant(uri -> Integer.parseInt(uri.substring(1)))))
                    .as("seed %d: %s", seed, literal)
                    .isEqualTo(bytes);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0d                                        | byte offset 0: no type has the tag 13
            07 00000002                               | byte offset 1: no earlier Record type has the number 2
            00 00000000 02                            | byte offset 5: a flag is 2
            02 00000000 0000                          | byte offset 5: the file ends too early
            06 00000000 02 c1bf                       | byte offset 6: a string is not valid
            06 00000000 01 e2                         | byte offset 6: a string is not valid
            06 00000000 ff                            | byte offset 5: no string length
            08 00000000 01 00000000 7fffffff          | byte offset 10: 2147483647 array elements do not fit
            08 00000000 05 00000000 80000000          | byte offset 10: the count of array elements is negative
            0b 00000000 00000000 00000000             | byte offset 13: a union of 0 cases has no case 0
            07 00000000 00000000 00000001 016e 07 00000001 | nested more than 512 levels
            """)
    void refusesWithTheOffset(String digits, String message) {
        assertRefused(digits, message);
    }

    @Test
    void boundsValuesThatTakeNoBytes() {
        assertThat(((Datum.Items) read(hex("08 00000000" + EMPTY_RECORD + "00002710"))
                                .value())
                        .items())
                .hasSize(10_000);
        assertRefused("08 00000000" + EMPTY_RECORD + "7fffffff", "far more than a file of this size");
        assertRefused("09 00000000" + EMPTY_RECORD + "07 00000001 7fffffff", "far more than a file of this size");
        DataType doubling = DataType.of(Kind.RECORD);
        for (int level = 0; level < 60; level++) {
            doubling = DataType.of(Kind.RECORD).with("a", doubling).with("b", doubling);
        }
        assertRefused(HEX.formatHex(Base64.getDecoder().decode(TypeNames.print(doubling))), "far more than a file");
    }

    @Test
    void boundsTheDepth() {
        assertRefused("0a 00000000".repeat(100_000), "nested more than 512 levels");
        assertRefused("0c 00000000".repeat(100_000), "nested more than 512 levels");
        byte[] deepest = hex("0c 00000000".repeat(DataType.MAX_DEPTH) + "00 00000000 01");
        assertThat(write(Literal.of(read(deepest), number -> null).toVariant(uri -> 0)))
                .isEqualTo(deepest);
    }
}
