package org.quench.operator.umda.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.quench.api.IModel;
import org.quench.api.IScoredPoint;
import org.quench.api.ISpace;
import org.quench.api.component.Declaration;
import org.quench.api.component.RealParameter;
import org.quench.api.component.SpaceSlot;
import org.quench.space.bits.BitSpace;
import org.quench.space.choices.ChoiceSpace;
import org.quench.space.permutation.PermutationSpace;

/** The univariate marginal distribution: each position is learnt and drawn by itself. */
@Component(scope = PROTOTYPE)
public final class Umda<X> implements IModel<X> {
  private final SpaceSlot<ISpace<?>> space =
      SpaceSlot.anyOf(List.of(PermutationSpace.class, BitSpace.class, ChoiceSpace.class));
  private final RealParameter rate =
      RealParameter.of(
              "rate",
              1,
              1e-6,
              1,
              "The learning rate. At 1 each update starts afresh; below it the model is PBIL.")
          .tunedWithin(0.01, 1);
  private @Nullable IFrequencies<X> frequencies;

  @Override
  public Declaration declaration() {
    return Declaration.of("umda", "Learns which values good points hold at each position.", rate)
        .on(space);
  }

  // X is the point type of whichever space is set.
  @SuppressWarnings("unchecked")
  @Override
  public void prepare() {
    IFrequencies<?> fitting =
        space.get() instanceof PermutationSpace permutations
            ? new PermutationFrequencies(permutations, rate.get())
            : space.get() instanceof ChoiceSpace choices
                ? new ChoiceFrequencies(choices, rate.get())
                : new BitFrequencies(space.get().dimension(), rate.get());
    frequencies = (IFrequencies<X>) fitting;
  }

  @Override
  public void reset() {
    frequencies().reset();
  }

  @Override
  public void update(List<? extends IScoredPoint<X>> selected) {
    frequencies().update(selected);
  }

  @Override
  public void sample(@NonNull X destination, RandomGenerator random) {
    frequencies().sample(destination, random);
  }

  private IFrequencies<X> frequencies() {
    return Objects.requireNonNull(frequencies, "prepare() comes first");
  }
}
