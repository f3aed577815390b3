package io.permscape.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.anyBoolean;
import static org.mockito.ArgumentMatchers.anyLong;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FolderLockTest {
  @Test
  void aDiskWithoutLocksGetsAWarningAndNoRefusal() throws IOException {
    FileChannel channel = mock(FileChannel.class);
    when(channel.tryLock(anyLong(), anyLong(), anyBoolean()))
        .thenThrow(new IOException("No locks available"));
    List<String> notes = new ArrayList<>();

    FolderLock.lock(channel, Path.of("out"), notes::add);

    assertThat(notes)
        .singleElement()
        .asString()
        .contains("out: this disk cannot lock")
        .containsIgnoringCase("no locks available");
  }
}
