package org.quench.scheduling;

/** What set-ups depend on, such as a material or a colour. {@link ShopModel#family} makes one. */
public final class Family {
  final ShopModel model;
  private final String name;

  Family(ShopModel model, String name) {
    this.model = model;
    this.name = name;
  }

  public String name() {
    return name;
  }

  @Override
  public String toString() {
    return name;
  }
}
