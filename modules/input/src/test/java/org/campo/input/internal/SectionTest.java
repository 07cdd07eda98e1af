package org.campo.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.campo.site.InputException;
import org.campo.site.internal.Provenance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SectionTest {
    private static final KeyGroup PART = new KeyGroup();
    private static final KeyGroup KEYS = new KeyGroup(PART);
    private static final KeyGroup DOOR_KEYS = new KeyGroup();
    private static final Key<Double> OPTIONAL =
            KEYS.number("optional", Range.SHARE, "").orElse(0.25);
    private static final Key<Double> ASSUMED =
            KEYS.number("assumed", Range.SHARE, "").orAssume(0.5);
    private static final Key<Double> UNNOTED =
            PART.number("unnoted", Range.SHARE, "").orElse(1.0).unnoted();
    private static final Key<List<Section>> DOORS =
            KEYS.section("doors", () -> DOOR_KEYS, "").list();
    private static final Key<List<Double>> AT =
            DOOR_KEYS.of("at", new ValueType.Tuple(Range.SHARE, "x", "y"), "").required();
    private static final Key<Entries<Side>> SIDES =
            KEYS.choice("sides", Side.class, "").byName();

    private enum Side {
        FAR_LEFT,
        RIGHT
    }

    private static Provenance read(String yaml) {
        Notes notes = new Notes();
        Section keys = Section.of(Documents.ofYaml(yaml, "s.yaml"), "the file", KEYS, notes);
        List.of(OPTIONAL, ASSUMED, UNNOTED).forEach(keys::get);
        keys.get(DOORS).forEach(door -> door.get(AT));
        keys.get(SIDES).names().forEach(keys.get(SIDES)::get);
        return notes.provenance(Path.of("s.yaml"), Map.of());
    }

    @Test
    void notesOnlyTheDefaultsThatAreDeclaredAsAssumptions() {
        assertThat(read("{}").settings()).isEqualTo(Map.of("assumed", 0.5));
        assertThat(read("{}").defaults()).isEqualTo(Map.of("assumed", "0.5"));
    }

    @Test
    void notesWhatIsGivenInOneSpellingUnlessItIsUnnoted() {
        Provenance given = read("{optional: 1, assumed: 0, unnoted: 0, doors: {at: [0, 1]}, sides: {a: Far_Left}}");

        assertThat(given.settings())
                .isEqualTo(Map.of(
                        "optional", 1.0, "assumed", 0.0, "doors[1].at", List.of(0.0, 1.0), "sides.a", "far-left"));
        assertThat(given.defaults()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {unoted: 1}                 | unknown key "unoted"; did you mean unnoted?
            {unnoted: 2}                | unnoted is "2"; expected a number from 0 to 1
            {doors: [{at: [0, 0]}, {}]} | doors[2].at is missing; expected [x, y]
            {doors: [{at: 1}]}          | doors[1].at has 1 number; expected [x, y]
            {doors: [{height: 1}]}      | unknown key "doors[1].height"; expected one of at
            {sides: {a: up}}            | sides.a is "up"; expected one of far-left, right
            {sides: 3}                  | sides is "3"; expected keys with values
            """)
    void namesTheKeyAndWhatItTakes(String yaml, String cause) {
        assertThatThrownBy(() -> read(yaml))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("s.yaml")
                .hasMessageEndingWith(cause);
    }
}
