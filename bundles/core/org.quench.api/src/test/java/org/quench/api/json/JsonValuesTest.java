package org.quench.api.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JsonValuesTest {
  private enum Shift {
    EARLY,
    LATE
  }

  private record Duty(Shift shift, int[] days) {}

  @Test
  void usualValuesBecomePlainOnes() {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("arrays", new double[][] {{1.5}, {}});
    members.put("record", new Duty(Shift.LATE, new int[] {1, 2}));
    members.put("set", Set.of(10, 9, 100));
    members.put("keys", Map.of(Shift.LATE, 'x', Shift.EARLY, LocalDate.of(2020, 1, 2)));
    members.put("absent", Arrays.asList(null, Optional.empty(), OptionalInt.of(3)));
    members.put(
        "others", List.of(Path.of("file"), IntStream.of(4), BitSet.valueOf(new long[] {5})));
    assertThat(JsonValues.strictlyOf(members))
        .hasToString(
            "{arrays=[[1.5], []], record={shift=LATE, days=[1, 2]}, set=[9, 10, 100], keys={EARLY=2020-01-02, LATE=x}, absent=[null, null, 3], others=[file, [4], [0, 2]]}");
    assertThat(JsonValues.of(Map.of("arrays", members.get("arrays"))).get("arrays"))
        .isEqualTo(List.of(List.of(1.5), List.of()));
  }

  @Test
  void whatCannotBeJsonIsNamed() {
    List<Object> loop = new ArrayList<>();
    loop.add(loop);
    assertThatThrownBy(
            () -> JsonValues.of(Map.of("solution", List.of(1, Map.of("who", new Object())))))
        .hasMessageStartingWith("The member solution[1].who of toJson() is a java.lang.Object");
    assertThatThrownBy(() -> JsonValues.of(Map.of("a", loop)))
        .hasMessageStartingWith("The member a of toJson() contains itself");
    assertThatThrownBy(() -> JsonValues.of(Map.of("a", Map.of(1, 1, "1", 2))))
        .hasMessageContaining("two keys");
    assertThatThrownBy(() -> JsonValues.of(Map.of("a", Map.of(new int[1], 1))))
        .hasMessageContaining("a key without a text");
    assertThatThrownBy(() -> JsonValues.strictlyOf(Map.of("mean", Double.NaN)))
        .hasMessageStartingWith("The member mean of toJson() is NaN");
    assertThat(JsonValues.of(Map.of("mean", Double.NaN))).containsEntry("mean", "NaN");
  }

  @Test
  void aLogShowsContentAndKeepsTextsThatWereRight() {
    assertThat(JsonValues.text("solution", new int[] {3, 1})).isEqualTo("[3, 1]");
    assertThat(JsonValues.text("solution", List.of(Optional.of(1)))).isEqualTo("[Optional[1]]");
    assertThat(JsonValues.text("solution", Locale.UK)).isEqualTo("en_GB");
    assertThatThrownBy(() -> JsonValues.text("solution", new Object()))
        .hasMessageContaining("member solution");
  }
}
