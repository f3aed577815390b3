package io.permscape.programs;

import io.permscape.api.InputException;
import io.permscape.text.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A plugin that is a program. A call borrows an idle process or starts one, so there are never more
 * than the threads that call at once. It is safe for any thread.
 */
public final class Program {
  /** A pipe holds this much, so a write never waits for a program that is waiting to be read. */
  private static final int MOST_SENT_AT_ONCE = 16 << 10;

  private static final int MOST_PRINTED_LINES = 100;

  /** A process, and the extensions on which it has agreed with the others. */
  private record Worker(ProgramProcess process, Set<String> proven) {}

  private record Exchange(Request request, String answer) {}

  private final Launch launch;
  private final ProgramHost owner;
  private final Deque<Worker> idle = new ConcurrentLinkedDeque<>();
  private final Map<String, Exchange> firstExchanges = new ConcurrentHashMap<>();
  private final AtomicLong printedLines = new AtomicLong();
  private final List<Greeting.Entry> entries;

  Program(Launch launch, ProgramHost owner) {
    this.launch = launch;
    this.owner = owner;
    try {
      ProgramProcess first = start();
      entries = greeting(first);
      idle.push(new Worker(first, new HashSet<>()));
    } catch (ProgramFailure e) {
      throw new InputException(launch.name() + ": the program " + e.getMessage());
    }
  }

  /** Returns what messages call it. */
  public String name() {
    return launch.name();
  }

  public Path file() {
    return launch.file();
  }

  /** Returns a hash of its text, and for Python of the module's too. */
  public String checksum() {
    return launch.checksum();
  }

  /** Returns the seconds that it has for an answer. */
  public long timeLimit() {
    return owner.timeLimit();
  }

  /** Returns its extensions, in its own order. */
  public List<ProgramExtension> extensions() {
    return entries.stream().map(entry -> new ProgramExtension(this, entry)).toList();
  }

  private ProgramProcess start() {
    ProgramProcess process = new ProgramProcess(launch, owner.timeLimit(), this::print);
    owner.watch(process);
    return process;
  }

  private List<Greeting.Entry> greeting(ProgramProcess process) {
    List<Greeting.Entry> greeting;
    try {
      greeting = Greeting.read(process::receive);
      process.rest();
    } catch (ProgramFailure e) {
      throw e.when("while starting");
    }
    launch.requireUnchanged();
    return greeting;
  }

  private void print(String line) {
    long count = printedLines.incrementAndGet();
    if (count <= MOST_PRINTED_LINES + 1) {
      owner.print(
          name()
              + ": "
              + (count <= MOST_PRINTED_LINES
                  ? line
                  : "(what it prints from here on is not shown)"));
    }
  }

  /** Returns the answers to one or more requests to the same extension. */
  List<String> ask(List<Request> requests) {
    Worker worker = idle.poll();
    if (worker == null) {
      worker = new Worker(start(), new HashSet<>());
      if (!greeting(worker.process).equals(entries)) {
        throw new ProgramFailure(
            "declared other extensions in a second process", "; it must start alike each time");
      }
    }
    List<String> answers;
    try {
      answers = exchange(worker.process, requests);
      if (worker.proven.add(requests.get(0).extension())) {
        requireRepeated(worker.process, new Exchange(requests.get(0), answers.get(0)));
      }
    } catch (ProgramFailure e) {
      worker.process.endInput();
      throw e;
    }
    idle.push(worker);
    return answers;
  }

  /** Every process answers an extension's very first request again, and must answer it alike. */
  private void requireRepeated(ProgramProcess process, Exchange latest) {
    Exchange first = firstExchanges.computeIfAbsent(latest.request.extension(), name -> latest);
    String again = exchange(process, List.of(first.request)).get(0);
    if (!again.equals(first.answer)) {
      throw new ProgramFailure(
              "gave %s and then %s".formatted(Names.quoted(first.answer), Names.quoted(again)),
              "; the same call must always give the same answer, in every process, so keep no"
                  + " state, and seed any generator of your own")
          .when(first.request.occasion());
    }
  }

  private static List<String> exchange(ProgramProcess process, List<Request> requests) {
    List<String> answers = new ArrayList<>(requests.size());
    StringBuilder message = new StringBuilder();
    try {
      for (int sent = 0; sent < requests.size(); ) {
        message.setLength(0);
        while (sent < requests.size() && message.length() < MOST_SENT_AT_ONCE) {
          requests.get(sent++).writeTo(message);
        }
        process.send(message.toString());
        while (answers.size() < sent) {
          answers.add(Answers.content(process.receive()));
        }
      }
      process.rest();
    } catch (ProgramFailure e) {
      throw e.when(requests.get(Math.min(answers.size(), requests.size() - 1)).occasion());
    }
    return answers;
  }
}
