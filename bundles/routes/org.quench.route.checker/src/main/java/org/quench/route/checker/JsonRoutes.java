package org.quench.route.checker;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.api.problem.ISource;
import org.quench.io.BrokenRules;
import org.quench.io.SafeText;
import org.quench.io.Suggestions;
import org.quench.route.model.Dispatch;
import org.quench.route.model.GivenRoutes;
import org.quench.space.route.Site;
import org.quench.space.route.Trip;
import org.quench.space.route.Vehicle;

/** Reads the routes that {@code solve --json} printed, or their bare list. */
public final class JsonRoutes {
  private static final Pattern OPENING = Pattern.compile("\\s*+(\\{|\\[\\s*+[{\\]])");

  private final Dispatch dispatch;
  private final Place file;
  private final JsonParser json;
  private final Map<String, Integer> siteOf = new HashMap<>();
  private final List<String> kinds;
  private final BrokenRules faults = new BrokenRules();

  private JsonRoutes(Dispatch dispatch, Place file, JsonParser json) {
    this.dispatch = dispatch;
    this.file = file;
    this.json = json;
    List<Site> sites = dispatch.network().sites();
    IntStream.range(0, sites.size()).forEach(site -> siteOf.put(sites.get(site).name(), site));
    kinds = dispatch.network().vehicles().stream().map(Vehicle::name).toList();
  }

  public static boolean isOne(ISource source) {
    return OPENING.matcher(source.text()).lookingAt();
  }

  public static GivenRoutes read(Dispatch dispatch, ISource source) {
    Place file = Place.of(source.path());
    try (JsonParser json = new JsonFactory().createParser(source.text())) {
      return new JsonRoutes(dispatch, file, json).routes();
    } catch (JsonProcessingException broken) {
      JsonLocation at = broken.getLocation();
      throw InputException.of(
          Finding.at(
              file.atLine(at == null ? 1 : at.getLineNr()),
              "this is not valid JSON, or it stops in the middle. Write the result anew."));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private GivenRoutes routes() throws IOException {
    if (json.nextToken() != JsonToken.START_ARRAY && !findSolution()) {
      throw InputException.of(
          Finding.at(
              file,
              "it has no list \"solution\". Name what 'quench solve --json' printed for routes."));
    }
    List<Trip> trips = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      require(json.hasToken(JsonToken.START_OBJECT));
      trips.add(trip("route " + (trips.size() + 1)));
    }
    return new GivenRoutes(trips, faults.sentences(), OptionalDouble.empty());
  }

  private boolean findSolution() throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      boolean isWanted = json.currentName().equals("solution");
      if (json.nextToken() == JsonToken.START_ARRAY && isWanted) {
        return true;
      }
      json.skipChildren();
    }
    return false;
  }

  private Trip trip(String route) throws IOException {
    String vehicle = "";
    Optional<int[]> stops = Optional.empty();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String member = json.currentName();
      json.nextToken();
      if (member.equals("stops")) {
        stops = Optional.of(stops(route));
      } else if (member.equals("vehicle")) {
        vehicle = json.getValueAsString("");
      }
      json.skipChildren();
    }
    require(stops.isPresent());
    int kind =
        kinds.size() == 1 && (dispatch.isPublished() || vehicle.isEmpty())
            ? 0
            : kinds.indexOf(vehicle);
    if (kind < 0) {
      String name = vehicle;
      faults.add(
          "unknown vehicle",
          () ->
              route
                  + ": there is no vehicle "
                  + SafeText.quoted(name)
                  + "."
                  + Suggestions.didYouMean(name, kinds));
      return new Trip(0, new int[0]);
    }
    return new Trip(kind, stops.orElseThrow());
  }

  private int[] stops(String route) throws IOException {
    require(json.hasToken(JsonToken.START_ARRAY));
    IntStream.Builder stops = IntStream.builder();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      require(json.currentToken().isScalarValue());
      String name = json.getText();
      Integer site = siteOf.get(name);
      if (site == null) {
        faults.add(
            "unknown stop",
            () ->
                route
                    + ": there is no stop "
                    + SafeText.quoted(name)
                    + "."
                    + (dispatch.isPublished()
                        ? ""
                        : Suggestions.didYouMean(name, siteOf.keySet())));
      } else {
        stops.add(site);
      }
    }
    return stops.build().toArray();
  }

  private void require(boolean isInShape) {
    if (!isInShape) {
      throw InputException.of(
          Finding.at(
              file.atLine(json.currentLocation().getLineNr()),
              "this is no route. Write each as {\"vehicle\": \"van\", \"stops\": [\"A\", \"B\"]}."));
    }
  }
}
