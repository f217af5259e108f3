package org.quench.sheet.checker;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.api.problem.ISource;
import org.quench.sheet.model.Notation;
import org.quench.table.Sheet;

/** Reads what {@code solve --json} printed, or its {@code solution} alone. */
final class PlanJson {
  private static final Pattern OPENING = Pattern.compile("\\s*+(\\{|\\[\\s*+[{\\]])");
  private static final int MOST_DIGITS = 60;

  private final JsonParser json;
  private final Place place;
  private final List<Listed> pieces = new ArrayList<>();

  private PlanJson(JsonParser json, Place place) {
    this.json = json;
    this.place = place;
  }

  static boolean isOne(ISource file) {
    return !Sheet.isWorkbook(file) && OPENING.matcher(file.text()).lookingAt();
  }

  static List<Listed> read(ISource file) {
    Place place = Place.of(file.path());
    try (JsonParser json = new JsonFactory().createParser(file.text())) {
      PlanJson plan = new PlanJson(json, place);
      plan.findSolution();
      for (int sheet = 1; plan.nextObject("sheet"); sheet++) {
        plan.readSheet(Integer.toString(sheet));
      }
      return plan.pieces;
    } catch (JsonProcessingException broken) {
      JsonLocation at = broken.getLocation();
      throw InputException.of(
          Finding.at(
              place.atLine(at == null ? 1 : at.getLineNr()),
              "this is not valid JSON, or it stops in the middle. Write the result anew."));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private void findSolution() throws IOException {
    if (json.nextToken() == JsonToken.START_ARRAY) {
      return;
    }
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      boolean isWanted = json.currentName().equals("solution");
      if (json.nextToken() == JsonToken.START_ARRAY && isWanted) {
        return;
      }
      json.skipChildren();
    }
    throw fault("there is no list \"solution\".");
  }

  /** False at the end of the list. */
  private boolean nextObject(String meaning) throws IOException {
    if (json.nextToken() != JsonToken.START_OBJECT && !json.hasToken(JsonToken.END_ARRAY)) {
      throw fault("this is no " + meaning + ".");
    }
    return json.hasToken(JsonToken.START_OBJECT);
  }

  private void readSheet(String label) throws IOException {
    List<Map<String, String>> parts = new ArrayList<>();
    Map<String, String> sheet = members(parts);
    for (Map<String, String> part : parts) {
      List<BigDecimal> box = Listed.BOX.stream().map(name -> number(part, name, label)).toList();
      pieces.add(
          new Listed(
              "Sheet " + label,
              label,
              sheet.getOrDefault("stock", ""),
              sheet.getOrDefault("material", ""),
              part.getOrDefault("part", ""),
              0,
              box));
    }
  }

  /** The plain members of an object. Those of each of its {@code parts} go into the list. */
  private Map<String, String> members(List<Map<String, String>> parts) throws IOException {
    Map<String, String> members = new HashMap<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      if (json.nextToken() == JsonToken.START_ARRAY && name.equals("parts")) {
        while (nextObject("part")) {
          parts.add(members(new ArrayList<>()));
        }
      } else if (json.currentToken().isScalarValue() && !json.hasToken(JsonToken.VALUE_NULL)) {
        members.put(name, json.getText());
      }
      json.skipChildren();
    }
    return members;
  }

  private BigDecimal number(Map<String, String> part, String name, String label) {
    String text = part.getOrDefault(name, "");
    if (text.length() > MOST_DIGITS || !text.matches("-?\\d+(\\.\\d+)?([eE][-+]?\\d\\d?)?")) {
      throw fault("a part of sheet %s has no number \"%s\".".formatted(label, name));
    }
    return Notation.plain(new BigDecimal(text));
  }

  private InputException fault(String what) {
    return InputException.of(
        Finding.at(
            place.atLine(json.currentLocation().getLineNr()),
            what + " Name what 'quench solve --json' printed for a cut list."));
  }
}
