package io.permscape.landscapes;

import io.permscape.api.Plugin;
import io.permscape.landscapes.formats.CsvFormat;
import io.permscape.landscapes.formats.CvrpFormat;
import io.permscape.landscapes.formats.FlowShopFormat;
import io.permscape.landscapes.formats.JobShopFormat;
import io.permscape.landscapes.formats.LolibFormat;
import io.permscape.landscapes.formats.QaplibFormat;
import io.permscape.landscapes.formats.SopFormat;
import io.permscape.landscapes.formats.TsplibFormat;
import io.permscape.landscapes.formats.TsptwFormat;
import io.permscape.landscapes.formats.WeightedTardinessFormat;
import io.permscape.landscapes.formats.WtsdsFormat;
import java.util.List;

/** Lists the built-in landscapes and instance formats. */
public final class BuiltInLandscapes implements Plugin {
  @Override
  public List<Class<?>> extensions() {
    return List.of(
        CircleTsp.class,
        CircleAtsp.class,
        Haystack.class,
        RandomTsp.class,
        RandomAtsp.class,
        Instance.class,
        TsplibFormat.class,
        QaplibFormat.class,
        FlowShopFormat.class,
        LolibFormat.class,
        WeightedTardinessFormat.class,
        CsvFormat.class,
        CvrpFormat.class,
        TsptwFormat.class,
        SopFormat.class,
        JobShopFormat.class,
        WtsdsFormat.class);
  }
}
