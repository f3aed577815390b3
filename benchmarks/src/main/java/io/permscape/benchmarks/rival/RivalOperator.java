package io.permscape.benchmarks.rival;

import java.util.Arrays;
import java.util.Locale;
import java.util.random.RandomGenerator;
import org.cicirello.math.rand.IndexPair;
import org.cicirello.math.rand.IndexTriple;
import org.cicirello.math.rand.RandomIndexer;
import org.cicirello.math.rand.RandomSampler;
import org.cicirello.permutations.Permutation;

/** The ten operators of the study, made of the rival's edits. Its ranges include both ends. */
enum RivalOperator {
  ADJACENT_SWAP {
    @Override
    void mutate(Permutation p, RandomGenerator random) {
      int i = RandomIndexer.nextInt(p.length() - 1, random);
      p.swap(i, i + 1);
    }
  },
  SWAP {
    @Override
    void mutate(Permutation p, RandomGenerator random) {
      IndexPair pair = RandomIndexer.nextIntPair(p.length(), random);
      p.swap(pair.i(), pair.j());
    }
  },
  INSERTION {
    @Override
    void mutate(Permutation p, RandomGenerator random) {
      IndexPair pair = RandomIndexer.nextIntPair(p.length(), random);
      p.removeAndInsert(pair.i(), pair.j());
    }
  },
  REVERSAL {
    @Override
    void mutate(Permutation p, RandomGenerator random) {
      IndexPair pair = RandomIndexer.nextIntPair(p.length(), random);
      p.reverse(pair.i(), pair.j());
    }
  },
  THREE_OPT {
    @Override
    void mutate(Permutation p, RandomGenerator random) {
      IndexTriple cuts = RandomIndexer.nextSortedIntTriple(p.length(), random);
      int joining = RandomIndexer.nextInt(4, random);
      if ((joining & 1) != 0) {
        p.reverse(cuts.i(), cuts.j() - 1);
      }
      if ((joining & 2) != 0) {
        p.reverse(cuts.j(), cuts.k() - 1);
      }
      if (joining != 3) {
        p.swapBlocks(cuts.i(), cuts.j() - 1, cuts.j(), cuts.k() - 1);
      }
      p.rotate(cuts.i());
    }
  },
  BLOCK_MOVE {
    @Override
    void mutate(Permutation p, RandomGenerator random) {
      IndexTriple cuts = RandomIndexer.nextSortedIntTriple(p.length() + 1, random);
      p.removeAndInsert(cuts.j(), cuts.k() - cuts.j(), cuts.i());
    }
  },
  BLOCK_SWAP {
    @Override
    void mutate(Permutation p, RandomGenerator random) {
      // Two spare indexes let a block have one element, and let the blocks touch.
      int[] cuts = RandomSampler.sampleInsertion(p.length() + 2, 4, new int[4], random);
      Arrays.sort(cuts);
      p.swapBlocks(cuts[0], cuts[1] - 1, cuts[2] - 1, cuts[3] - 2);
    }
  },
  CYCLE {
    @Override
    void mutate(Permutation p, RandomGenerator random) {
      int length = RandomIndexer.nextInt(2, 11, random);
      int[] positions = RandomSampler.sample(p.length(), length, new int[length], random);
      for (int last = length - 1; last > 0; last--) {
        int other = RandomIndexer.nextInt(last + 1, random);
        int position = positions[other];
        positions[other] = positions[last];
        positions[last] = position;
      }
      p.cycle(positions);
    }
  },
  SCRAMBLE {
    @Override
    void mutate(Permutation p, RandomGenerator random) {
      IndexPair pair = RandomIndexer.nextIntPair(p.length(), random);
      p.scramble(pair.i(), pair.j(), random);
    }
  },
  UNIFORM_SCRAMBLE {
    @Override
    void mutate(Permutation p, RandomGenerator random) {
      p.scramble(RandomSampler.sample(p.length(), 1.0 / 3, random), random);
    }
  };

  abstract void mutate(Permutation p, RandomGenerator random);

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
