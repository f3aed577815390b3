package io.permscape.cli;

import io.permscape.experiment.Scalars;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a flag's whole number as an experiment file would. */
final class WholeNumber implements ITypeConverter<Long> {
  @Override
  public Long convert(String text) {
    return Scalars.whole(text)
        .orElseThrow(
            () ->
                new TypeConversionException(
                    "'" + text + "' is not a whole number of up to 18 digits"));
  }
}
