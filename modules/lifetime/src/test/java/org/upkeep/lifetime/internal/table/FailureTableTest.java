package org.upkeep.lifetime.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.upkeep.lifetime.FailureRecord.failedAt;
import static org.upkeep.lifetime.FailureRecord.failedBetween;
import static org.upkeep.lifetime.FailureRecord.failedBy;
import static org.upkeep.lifetime.FailureRecord.runningAt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upkeep.InvalidInputException;
import org.upkeep.io.internal.Binder;
import org.upkeep.io.internal.Trees;
import org.upkeep.io.internal.text.Origin;
import org.upkeep.lifetime.Distribution;
import org.upkeep.lifetime.FailureRecord;
import org.upkeep.lifetime.Fit;
import org.upkeep.lifetime.internal.StoredLifetime;

/** Rows end in ~. */
class FailureTableTest {
  @TempDir Path folder;
  private Origin origin;

  /** Returns a record for each unit. */
  private List<FailureRecord> read(String rows, String options) throws IOException {
    Files.writeString(folder.resolve("t.csv"), rows.replace('~', '\n'));
    origin = Origin.of(folder.resolve("life.yaml"));
    String yaml =
        "{distribution: weibull, fitTo: {file: t.csv"
            + (options == null ? "" : ", " + options)
            + "}}";
    return new Binder(origin)
        .bind(Trees.value(yaml, origin), StoredLifetime.class, "").fitTo().stream()
            .flatMap(each -> Collections.nCopies(each.count(), each.times(1)).stream())
            .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time,event~4,1~9,0~9,0|",
        "Duration,Observed~4,True~9,False~9,False|",
        "T,E~4,1~9,0~9,0|",
        "time,event~4,T~9,F~9,F|",
        "Cycles to failure,State,Qty~4,F,1~9,S,2|",
        "Operating Hours;Status;n~4,0;FAILED;1~9,0;Still running;2|",
        "time,category,quantity~4,F,1~9,C,2|",
        "Age (days),Censored?~4,no~9,yes~9,yes|",
        "ttf_h,is_censored~4,F~9,T~9,T|",
        "Hours on test,Runout~4,0~9,1~9,1|",
        "time,Number failed,Number running~4,1,0~9,0,2|",
        "time,Failure mode~4,seal~9,bearing~9,|columns: {event: Failure mode}, codes: {seal: failed, bearing: running, '': running}",
        "time,running~4,0~9,1~9,1|",
        "time,Failures,Suspensions~4,1,0~9,,2|",
        "time,failures~4,1~9,0~9,0|",
        "time,status~4,2~9,1~9,1|codes: {2: failed, 1: running}",
        "time,status~4,0~9,1~9,1|columns: {censored: status}",
        "hours,cycles,event~4,70,1~9,80,0~9,90,0|columns: {time: hours}",
        "Days,Failure date~4,2020-01-05~9,~9,|",
        "installed,failed~2026-01-01,2026-01-05~2026-01-02,~2026-01-02,n/a|asOf: 2026-01-11",
        "start,end,status~28/01/2026,01/02/2026,failed~01/02/2026,10/02/2026,ok~01/02/2026,,ok|asOf: 2026-02-10",
        "Install date,Failure date,Removed~2026-01-01 08:00,2026-01-01 12:00,~2026-01-01,,2026-01-01 9:00 am~2026-01-01,,2026-01-01T09:00|unit: hours",
        "start,stop,event~0,4,1~0,9,0~0,9,0|",
        "start,end~4,4~9,~9,inf|"
      })
  void theWaysToKeepOneFailureAndTwoSuspensionsReadAlike(String rows, String options)
      throws IOException {
    assertThat(read(rows, options)).containsExactly(failedAt(4), runningAt(9), runningAt(9));
    assertThat(origin.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "start,end~0,6~6,12~12,",
        "Lower bound,Upper bound~,6~6,12~12,NA",
        "left,right,event~0,6,1~6,12,1~12,12,0",
        "time,time2,event~0,6,1~6,12,1~12,,0",
        "from,to,failures,suspensions~0,6,1,0~6,12,1,1",
        "time,end~,6~6,12~12,",
        "time,time2,Censoring type~6,,left~6,12,interval~12,,right",
        "Last inspected,Found failed~0,6~6,12~12,"
      })
  void theWaysToKeepInspectionsReadAlike(String rows) throws IOException {
    assertThat(read(rows, null)).containsExactly(failedBy(6), failedBetween(6, 12), runningAt(12));
    assertThat(origin.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time,event,count~400,1,1~600,1,1~800,1,2~1000,1,3~1200,1,4~1400,1,6~1600,1,7~1800,1,9~2000,1,10~2200,1,12~2200,0,245|3.27675|3590.01",
        "start,end,count~0,6,2~6,12,5~12,18,9~18,24,12~24,30,8~30,,14|2.25355|26.8640",
        "time,event~41,F~57,F~63,F~72,F~88,F~94,F~103,F~119,F~131,F|3.41911|95.2363"
      })
  void fitsMatchValuesComputedElsewhere(String rows, double shape, double scale)
      throws IOException {
    Fit fit = Fit.of(Distribution.WEIBULL, read(rows, null));
    assertThat(fit.parameters().get("shape")).isCloseTo(shape, withinPercentage(3e-4));
    assertThat(fit.parameters().get("scale")).isCloseTo(scale, withinPercentage(3e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time,event,start~4,1,2|\"start\" is read as entry",
        "time,event,Age when log began at entry~4,1,2|could be entry",
        "time,event,Pumps~4,1,7~5,1,3|\"Pumps\" is not read, but could be count",
        "time,Kaputt~4,ja~5,nein~6,ja|\"Kaputt\" is not read, but could be event",
        "time,event,Found at hours~4,1,6|could be end",
        "time,event,Failure mode~4,1,seal~5,1,bearing|holds \"seal\", \"bearing\"",
        "time,event,Cause~4,1,seal~5,1,bearing|add `columns: {event: Cause}` and `codes: {seal: failed}`",
        "time,event,Age when first observed~4,1,2|could be entry",
        "time,event,time_max~4,1,6|could be end",
        "time,status~4,1~9,0|1 or yes is read as failed",
        "time,start,end,event~4,1,5,1|\"start\" and \"end\" are not read"
      })
  void whatCouldChangeTheFitGetsAWarning(String rows, String warning) throws IOException {
    read(rows, null);
    assertThat(origin.warnings()).singleElement().asString().contains(warning);
  }

  @Test
  void anAsOfDateBeforeTheLastRecordGetsAWarning() throws IOException {
    read("installed,failed~2020-01-01,2024-01-05~2020-01-02,", "asOf: 2023-01-01");
    assertThat(origin.warnings()).singleElement().asString().contains("go on to 2024-01-05");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time,status~4,F~9,Replaced|:3: event is \"Replaced\", which is no known state",
        "time,event~4,F~9,1|could be failed or false",
        "time,event~4,|:2: event is empty",
        "time,failed~4,3|if the column counts failures",
        "hours,cycles~4,5|could each be time",
        "start,end,event~1,4,1~2,5,1|could bound each failure, or be the ages of entry and failure",
        "start,end~6,2|:2: end is 2, before the time 6",
        "time,end,event~4,6,0|end is given for a unit that still ran",
        "time,event~about 4,Failed|:2: time is \"about 4\", but must be a number",
        "Hours,event~4 h,1|the column \"Hours\" could be time, but holds \"4 h\"",
        "installed,failed~45064,46000|a spreadsheet's day numbers need a date format",
        "time,count~4,-1|count is -1",
        "time (hours),entry (days)~40,1|ages in hours and in days",
        "installed,failed~2026-01-01,2026-01-05~2026-01-02,|:3: this unit still runs",
        "installed,failed~2026-01-05,2026-01-01|installedOn is 2026-01-05, after failedOn 2026-01-01",
        "installed,removed~2026-01-01,2026-01-05|nothing says which units failed"
      })
  void aGuessOrAFaultIsRefused(String rows, String message) {
    assertThatThrownBy(() -> read(rows, null))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
