package org.quench.benchmarks;

import io.jenetics.AltererResult;
import io.jenetics.AnyChromosome;
import io.jenetics.AnyGene;
import io.jenetics.Chromosome;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.IntegerChromosome;
import io.jenetics.IntegerGene;
import io.jenetics.Phenotype;
import io.jenetics.TruncationSelector;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.quench.api.IObjectiveFunction;
import org.quench.api.ISpace;
import org.quench.api.problem.IInstance;
import org.quench.process.Runs;

/**
 * The (mu+mu) EA with swaps, in Jenetics. It gets Quench's decoder and random generator, runs on
 * the calling thread, and is spared validity checks and ageing. Jenetics' own mutators change a
 * random number of genes, so the single swap is written here.
 */
final class JeneticsEa {
  private final ISpace<int[]> space;
  private final IObjectiveFunction<int[]> decoder;
  private final int mu;
  private final boolean packed;
  private final RandomGenerator random;
  private long evaluations;
  private double best;

  /**
   * An EA for a job shop.
   *
   * @param packed whether a point is one opaque gene, which is fastest, or has a gene for each
   *     operation, which is how Jenetics is meant to be used
   */
  JeneticsEa(IInstance<int[]> instance, int mu, boolean packed, long seed) {
    space = instance.space();
    decoder = instance.newObjective();
    this.mu = mu;
    this.packed = packed;
    random = Runs.random(seed);
  }

  double bestAfter(long budget) {
    run(() -> evaluations < budget);
    return best;
  }

  double rate(Duration time) {
    long start = System.nanoTime();
    run(() -> System.nanoTime() - start < time.toNanos());
    return 1e9 * evaluations / (System.nanoTime() - start);
  }

  private void run(BooleanSupplier goOn) {
    evaluations = 0;
    best = Double.POSITIVE_INFINITY;
    if (packed) {
      evolve(
          () -> AnyChromosome.of(this::randomPoint),
          genes -> genes.gene().allele(),
          this::swapPacked,
          goOn);
    } else {
      int[] buffer = space.create();
      evolve(
          this::randomGenes,
          genes -> genes.as(IntegerChromosome.class).toArray(buffer),
          this::swapGenes,
          goOn);
    }
  }

  private <G extends Gene<?, G>> void evolve(
      Supplier<Chromosome<G>> create,
      Function<Chromosome<G>, int[]> read,
      UnaryOperator<Chromosome<G>> mutate,
      BooleanSupplier goOn) {
    Function<Genotype<G>, Double> fitness = genotype -> evaluate(read.apply(genotype.chromosome()));
    Engine<G, Double> engine =
        Engine.builder(fitness, () -> Genotype.of(create.get()))
            .minimizing()
            .populationSize(2 * mu)
            .offspringFraction(0.5)
            .selector(new TruncationSelector<>())
            .alterers(
                (parents, generation) ->
                    new AltererResult<>(
                        parents
                            .map(
                                parent ->
                                    Phenotype.<G, Double>of(
                                        Genotype.of(mutate.apply(parent.genotype().chromosome())),
                                        generation))
                            .asISeq(),
                        mu))
            .constraint(Constraint.of(phenotype -> true))
            .maximalPhenotypeAge(Long.MAX_VALUE)
            .executor(Runnable::run)
            .build();
    engine.stream().anyMatch(generation -> !goOn.getAsBoolean());
  }

  private double evaluate(int[] point) {
    double value = decoder.evaluate(point);
    evaluations++;
    best = Math.min(best, value);
    return value;
  }

  private int[] randomPoint() {
    int[] point = space.create();
    for (int i = point.length - 1; i > 0; i--) {
      exchange(point, i, random.nextInt(i + 1));
    }
    return point;
  }

  private Chromosome<IntegerGene> randomGenes() {
    return IntegerChromosome.of(
        Arrays.stream(randomPoint())
            .mapToObj(job -> IntegerGene.of(job, 0, space.dimension()))
            .toList());
  }

  private Chromosome<AnyGene<int[]>> swapPacked(Chromosome<AnyGene<int[]>> parent) {
    int[] point = parent.gene().allele().clone();
    int i = random.nextInt(point.length);
    exchange(point, i, partnerOf(i, position -> point[position]));
    return parent.newInstance(ISeq.of(parent.gene().newInstance(point)));
  }

  private Chromosome<IntegerGene> swapGenes(Chromosome<IntegerGene> parent) {
    MSeq<IntegerGene> genes = MSeq.of(parent);
    int i = random.nextInt(genes.length());
    genes.swap(i, partnerOf(i, position -> genes.get(position).intValue()));
    return parent.newInstance(genes.toISeq());
  }

  private int partnerOf(int position, IntUnaryOperator jobAt) {
    int partner = position;
    while (jobAt.applyAsInt(partner) == jobAt.applyAsInt(position)) {
      partner = random.nextInt(space.dimension());
    }
    return partner;
  }

  private static void exchange(int[] point, int i, int j) {
    int job = point[i];
    point[i] = point[j];
    point[j] = job;
  }
}
