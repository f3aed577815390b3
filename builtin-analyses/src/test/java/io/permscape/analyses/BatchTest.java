package io.permscape.analyses;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchTest {
  @ParameterizedTest
  @CsvSource({"0,5", "1,0", "10,3", "1025,1", "1000000000000,65536", "7,9223372036854775807"})
  void aBoundedNumberOfBatchesCoversEverySampleOnce(long samples, long length) {
    List<Batch> batches = Batch.split(samples, length);
    long next = 0;
    for (Batch batch : batches) {
      assertThat(batch.first()).isEqualTo(next);
      assertThat(batch.count()).isPositive();
      next = batch.end();
    }
    assertThat(next).isEqualTo(samples);
    assertThat(batches).hasSizeLessThanOrEqualTo(1024);
  }

  @Test
  void moreSamplesKeepTheBatchesAlreadyDone() {
    assertThat(Batch.split(1000, 100)).containsAll(Batch.split(300, 100));
  }
}
