package org.quench.sheet.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.quench.api.component.Cure;
import org.quench.table.Column;
import org.quench.table.Table;
import org.quench.table.Texts;

/** The columns of a table of parts, or of stock. Earlier titles win. */
final class Roles {
  static final Roles PARTS = new Roles("");
  static final Roles STOCK = new Roles("stock.");

  final Column length;
  final Column width;
  final Column height;
  final Column depth;
  final Column size;
  final Column thickness;
  final Column unit;
  final Column name;
  final Column count;
  final Column material;
  final Column enabled;
  final Column rotate;
  final Column grain;
  final Column cost;

  private final String prefix;

  private Roles(String prefix) {
    this.prefix = prefix;
    length =
        side(
            "length",
            "zuschnittlänge, longueur brute, länge, laenge, longueur, long, largo, longitud, lunghezza, comprimento, lengte, długość, délka, längd, длина, 长度, 長さ, len, l");
    width =
        side(
            "width",
            "zuschnittbreite, largeur brute, breite, largeur, larg, ancho, larghezza, largura, breedte, szerokość, šířka, bredd, ширина, 宽度, 幅, wid, w, b");
    height =
        side(
            "height",
            "höhe, hoehe, hauteur, alto, altura, altezza, hoogte, wysokość, výška, höjd, высота, 高度, 高さ, ht, h");
    depth = side("depth", "tiefe, profondeur, profundidad, profondità, diepte, d");
    size =
        column(
            "size",
            "cut size, cutting size, dimensions, dimension, dims, l x w, w x h, l x b, l x w x t, length x width, width x height, format, maß, maße, masse, abmessung, abmessungen, größe, taille, medidas, misure, размер");
    thickness =
        side(
            "thickness",
            "thick, thk, dicke, stärke, staerke, épaisseur, espesor, grosor, spessore, espessura, dikte, grubość, tloušťka, tjocklek, толщина, 厚度, 厚さ, gauge, t");
    unit = column("unit", "units, uom, einheit, unité, unidad");
    name =
        column(
            "name",
            "label, designation, part, description, item, panel, piece, component, sheet, board, stock, bezeichnung, bauteil, teil, nom, pièce, nombre, pieza, nome, naam, nazwa, název, наименование, 名称, id, ref, mark, pos, no, nr");
    count =
        column(
            isOfParts() ? "quantity" : "count",
            "quantity, qty, count, copies, pieces, pcs, demand, qnty, no off, number of parts, number of pieces, number of sheets, in stock, available, anzahl, menge, stück, stk, stückzahl, quantité, qté, cantidad, cant, quantità, qtà, quantidade, qtd, aantal, ilość, počet, antal, количество, кол-во, 数量, q"
                + (isOfParts() ? "" : ", bestand, on hand"));
    material =
        column(
            "material",
            "material, mat, sheet material, board material, werkstoff, plattenmaterial, matière, matériau, materiale, materiaal, materiał, материал, 材料, 材质, material type, board type, sheet type, decor, dekor, species");
    enabled = column("enabled", "include, included, active, aktiv");
    rotate =
        column(
            "rotate",
            "can rotate, may rotate, rotatable, rotation, allow rotation, rotation allowed, can turn, turn, turnable, drehbar, drehen, rotación, girar, ruotabile, draaibaar, obrót");
    grain =
        column(
            "grain",
            "grain direction, grain dir, grained, has grain, follow grain, keep grain, no rotation, no rotate, do not rotate, lock rotation, rotation lock, orientation lock, fixed, maserung, faserrichtung, furnierrichtung, fil, sens du fil, veta, venatura, veio, nerf, usłojenie, текстура");
    cost =
        column(
            "cost",
            "price, sheet price, sheet cost, price per sheet, cost per sheet, unit price, unit cost, preis, kosten, prix, coût, precio, prezzo, preço, prijs, cena, pris, цена, price per m2, price/m2, cost per m2, cost/m2, preis/m2, preis pro m2, preis/qm, price per sq ft, cost per sq ft");
  }

  private Column column(String word, String others) {
    return Column.optional(word, others);
  }

  /** The size to cut goes before the finished one. */
  private Column side(String word, String others) {
    String titles =
        "cut *, cutting *, * raw, raw *, rough *, *, * in, * inch, * inches, * ft, part *, panel *, sheet *, finished *, final *, "
                .replace("*", word)
            + others;
    return new Column(word, false, Stream.of(titles.split(",")).map(Texts::letters).toList());
  }

  boolean isOfParts() {
    return prefix.isEmpty();
  }

  List<Column> measures() {
    return List.of(length, width, height, depth);
  }

  private List<Column> all() {
    List<Column> all = new ArrayList<>(measures());
    all.addAll(List.of(thickness, size, unit, name, count, material, enabled));
    all.addAll(isOfParts() ? List.of(rotate, grain) : List.of(cost));
    return all;
  }

  /** For a front end to offer. */
  static List<Column> ofBothTables() {
    return Stream.of(PARTS, STOCK)
        .flatMap(
            roles ->
                roles.all().stream()
                    .map(column -> Column.optional(roles.prefix + column.name(), "")))
        .toList();
  }

  /** The option that takes the column of this title for a role. */
  Cure cure(Column role, String title) {
    return new Cure("column", prefix + role.cure(title).value());
  }

  /** Whether a choice is such as {@code stock.length=Länge}. */
  static boolean isOfStock(String choice) {
    return choice.regionMatches(true, 0, STOCK.prefix, 0, STOCK.prefix.length());
  }

  /**
   * This table's columns after what the user said of both tables.
   *
   * @throws InputException if a choice names no role
   */
  List<Column> chosen(List<String> choices) {
    return Column.chosen(
        all(),
        choices.stream()
            .filter(choice -> isOfStock(choice) != isOfParts())
            .map(choice -> choice.substring(prefix.length()))
            .toList());
  }

  /** Whether its titles give two sides, in two columns or in one. */
  boolean hasSides(Table table) {
    return table.has(size) || measures().stream().filter(table::has).count() > 1;
  }
}
