package org.quench.itemlists;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quench.table.Column;

/**
 * The columns of a table of items, after the user's choices.
 *
 * @param all these, and those that the user wants unused
 */
record ItemColumns(List<Column> all, boolean withProfit) {
  /** Earlier titles win, and stored results rely on that: add new ones at the end. */
  private static final String WEIGHTS = "weight,size,volume,length,mass,load,gewicht,größe,länge";

  private static final String MORE_WEIGHTS =
      ",weights,sizes,lengths,cut length,cutting length,part length,len,laenge,zuschnittlänge,longueur,poids,longitud,largo,peso,lunghezza,comprimento,lengte,długość,waga,délka,längd,длина,вес,长度,重量,長さ";
  private static final String PROFITS =
      "value,benefit,utility,revenue,worth,score,price,wert,nutzen,profits,values,gewinn,valeur,valor,valore,lucro,beneficio";

  static final Column USUAL_WEIGHT = Column.required("weight", WEIGHTS + ",cost,kosten");
  static final Column PROFIT = Column.required("profit", PROFITS);
  static final Column NAME =
      Column.optional(
          "name",
          "item,article,product,description,label,id,sku,artikel,bezeichnung,part,teil,designation,nom,nome,naam,nazwa,наименование,名称");
  static final Column QUANTITY =
      Column.optional("quantity", "qty,count,copies,demand,pieces,anzahl,menge");
  static final Column CAPACITY =
      Column.optional("capacity", "bin capacity,bin size,kapazität,stock length,bar length");

  /**
   * It goes by no title: a material may be a mere note, so only the user can say that it counts.
   */
  static final Column MATERIAL = new Column("material", false, List.of());

  static ItemColumns of(boolean withProfit, List<String> choices) {
    List<Column> columns = new ArrayList<>();
    columns.add(
        withProfit
            ? Column.required("weight", WEIGHTS + ",cost,kosten" + MORE_WEIGHTS)
            : Column.required("size", WEIGHTS + MORE_WEIGHTS));
    columns.addAll(List.of(NAME, QUANTITY, CAPACITY));
    columns.add(withProfit ? PROFIT : MATERIAL);
    // Whichever of its two names the user knows the first column by.
    String own = columns.get(0).name() + "=";
    List<String> renamed =
        choices.stream().map(each -> each.replaceFirst("(?i)^(size|weight) *=", own)).toList();
    return new ItemColumns(Column.chosen(columns, renamed), withProfit);
  }

  /** The same, with the column that stands there taken for this one. */
  ItemColumns taking(Column column, int index) {
    List<String> choice = List.of(column.name() + "=#" + (index + 1));
    Column chosen = Column.chosen(List.of(column), choice).get(0);
    return new ItemColumns(
        all.stream().map(each -> each.name().equals(column.name()) ? chosen : each).toList(),
        withProfit);
  }

  Column weight() {
    return all.get(0);
  }

  Optional<Column> profit() {
    return withProfit ? Optional.of(all.get(4)) : Optional.empty();
  }

  List<Column> numeric() {
    return Stream.concat(Stream.of(weight(), QUANTITY, CAPACITY), profit().stream()).toList();
  }
}
