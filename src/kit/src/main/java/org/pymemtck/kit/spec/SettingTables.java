package org.pymemtck.kit.spec;

import io.cucumber.messages.types.DataTable;
import io.cucumber.messages.types.Step;
import io.cucumber.messages.types.TableCell;
import io.cucumber.messages.types.TableRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Reads the tables in which a feature declares its limits and behaviours. */
final class SettingTables {
  private SettingTables() {}

  static boolean declares(Step step) {
    return step.getText().equals(SettingSpec.LIMITS_STEP)
        || step.getText().equals(SettingSpec.BEHAVIOURS_STEP);
  }

  static List<SettingSpec> in(ParsedFeature parsed, FeatureSource source) {
    List<SettingSpec> settings = new ArrayList<>();
    for (Step step : parsed.steps()) {
      if (declares(step)) {
        DataTable table =
            step.getDataTable()
                .orElseThrow(
                    () -> source.wrong(step.getLocation().getLine(), "a table must follow"));
        boolean limits = step.getText().equals(SettingSpec.LIMITS_STEP);
        table.getRows().forEach(row -> settings.add(setting(row, limits, source)));
      }
    }
    return settings;
  }

  private static SettingSpec setting(TableRow row, boolean isLimit, FeatureSource source) {
    long line = row.getLocation().getLine();
    List<String> cells = row.getCells().stream().map(TableCell::getValue).toList();
    List<String> choices = new ArrayList<>();
    if (isLimit && (cells.size() != 2 || !SettingSpec.isWholeNumber(cells.get(1)))) {
      throw source.wrong(line, "a limit is written | name | whole number |");
    }
    if (!isLimit) {
      if (cells.size() != 3) {
        throw source.wrong(line, "a behaviour is written | name | choice | other choices |");
      }
      choices.add(cells.get(1));
      Arrays.stream(cells.get(2).split(",", -1)).map(String::strip).forEach(choices::add);
    }
    return new SettingSpec(
        cells.get(0).toLowerCase(Locale.ROOT), cells.get(1), choices, source.place(line));
  }
}
