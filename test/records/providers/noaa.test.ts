import { describe, expect, test } from "vitest";
import { Flag } from "../../../src/records/record.js";
import { read, refusal } from "../../support/records.js";
import { KNOT, lines, MPH, NONE, testLayouts } from "./layouts.js";

const { rejected, doubted, belowThreshold } = Flag;

describe("ISD", () => {
  const csv = (...winds) =>
    lines(
      "STATION,DATE,WND,OC1",
      ...winds.map(([wind, gust = ""], hour) => `1,2001-01-01T0${hour}:00:00,"${wind}","${gust}"`),
    );
  const fixed = (hour, wind, rest) =>
    `00001234569999920010101${hour}004+64333+023450FM-12+000599999V020${wind}9999999N0000001N9-00781+99999102001${rest}`;
  testLayouts({
    "an erroneous direction is no direction, and its speed stays": {
      file: csv(["270,3,N,0100,1"], ["280,7,N,0110,1"], ["290,2,N,0120,1"]),
      speeds: [10, 11, 12],
      directions: [NONE, NONE, 290],
    },
    "type C with no speed is a calm": {
      file: csv(["999,9,C,9999,9"], ["999,9,9,9999,9"], ["090,1,N,0050,1"]),
      speeds: [0, NONE, 5],
    },
    "three-hour means and Beaufort estimates are left out aloud, and an hour's mean is named": {
      file: csv(["270,1,T,0300,1"], ["270,1,B,0400,1"], ["270,1,N,0100,1"], ["270,1,R,0090,1"]),
      speeds: [NONE, NONE, 10, 9],
      warns: [/line 2, up to 30.*180-minute/, /line 3, up to 40.*Beaufort/, /line 5.*60-minute/],
    },
    "no gust is a light wind only where the wind was reported": {
      file: csv(["270,1,N,0100,1", "0180,1"], ["270,1,N,0030,1"], ["999,9,9,9999,9"], ["999,9,C,9999,9"]),
      options: { column: "OC1" },
      speeds: [18, 0, NONE, 0],
    },
    "a fixed-width line's gust is read from its additional data, never from its remarks": {
      file: lines(
        fixed("06", "2701N01591", "ADDMA1101001100001OC102571REMMET"),
        fixed("07", "2701N00821", "ADDMA1101001100001REMOC104001"),
        fixed("08", "2701N00821", "ADDOC106003"),
      ),
      options: { column: "OC1" },
      speeds: [25.7, 0, 60],
      flags: [0, belowThreshold, rejected],
    },
  });
});

describe("GSOD", () => {
  const op = (day, mxspd, gust) =>
    `123456 99999  200101${day}    40.1 24    30.2 24  1015.0 24  1010.0 24    9.9 24   10.0 24  ${mxspd}  ${gust}    50.0*   30.0*  0.00G 999.9  000000`;
  testLayouts({
    "a day without any wind is a gap in the gusts": {
      file: lines(
        "STATION,DATE,MXSPD,GUST",
        "1,2001-01-01,30.0,40.0",
        "1,2001-01-02,10.0,999.9",
        "1,2001-01-03,999.9,999.9",
      ),
      options: { column: "GUST" },
      speeds: [40 * KNOT, 0, NONE],
    },
    "the older fixed-width file": {
      file: lines(
        "STN--- WBAN   YEARMODA    TEMP       DEWP      SLP        STP       VISIB      WDSP     MXSPD   GUST    MAX     MIN   PRCP   SNDP   FRSHTT",
        op("01", " 30.0", " 40.0"),
        op("02", "999.9", "999.9"),
      ),
      info: { format: "gsod", column: "MXSPD" },
      speeds: [30 * KNOT, NONE],
    },
  });
});

describe("GHCNh", () => {
  const wind =
    "wind_direction|wind_direction_Quality_Code|wind_speed|wind_speed_Measurement_Code|wind_speed_Quality_Code|wind_speed_Source_Code|wind_gust|wind_gust_Quality_Code";
  const winds = [
    "270|5|12.4|N-Normal|5|343|20.1|5",
    "090|7|8.2|N-Normal|s|343||",
    "999|||C-Calm||343||",
    "100|1|44.0|N-Normal|3|223||",
    "|||||||",
  ];
  const whole = lines(
    `Station_ID|Station_name|Year|Month|Day|Hour|Minute|${wind}`,
    ...winds.map((cells, hour) => `USW1|COVE AP|2001|01|02|0${hour}|53|${cells}`),
  );
  testLayouts({
    "a station's whole record": {
      file: whole,
      info: { format: "ghcnh", station: "COVE AP (USW1)", unit: "m/s", averagingFrom: "assumed" },
      speeds: [12.4, 8.2, 0, 44, NONE],
      flags: [0, doubted, 0, rejected, 0],
      directions: [270, NONE, NONE, 100, NONE],
    },
    "its gusts": { file: whole, options: { column: "wind_gust" }, speeds: [20.1, 0, NONE, 0, NONE] },
    "a year's file": {
      file: lines(`STATION|Station_name|DATE|${wind}`, `USW1|COVE AP|2001-01-02T00:53:00|${winds[0]}`),
      times: ["2001-01-02T00:53"],
      speeds: [12.4],
    },
  });
});

describe("LCD", () => {
  const file = lines(
    "STATION,DATE,REPORT_TYPE,AWND,DailyPeakWindDirection,DailyPeakWindSpeed,DailySustainedWindDirection,DailySustainedWindSpeed,HourlyWindDirection,HourlyWindGustSpeed,HourlyWindSpeed",
    "7,2001-01-01T22:52:00,FM-15,,,,,,280,40,30",
    "7,2001-01-01T23:52:00,FM-15,,,,,,VRB,,5s",
    "7,2001-01-01T23:59:00,SOD  ,,290,51,300,38,,,",
    "7,2001-01-02T00:52:00,FM-15,,,,,,,,",
    "7,2001-01-02T23:59:00,SOD  ,,10,20,20,15,,,",
    "7,2001-01-31T23:59:00,SOM  ,8.1,,,,,,,",
  );
  const column = (name) => ({ column: name, unit: "mph" });
  testLayouts({
    "the reports are read without the summaries, and said to miss peaks": {
      file,
      options: { unit: "mph" },
      info: { format: "lcd", column: "HourlyWindSpeed" },
      speeds: [30 * MPH, 5 * MPH, NONE],
      flags: [0, doubted, 0],
      lines: [2, 3, 5],
      warns: [/sparse-sampling.*DailySustainedWindSpeed/],
    },
    "the days' sustained winds are read without the reports": {
      file,
      options: column("DailySustainedWindSpeed"),
      info: { statistic: "maximum", intervalSeconds: 86_400 },
      speeds: [38 * MPH, 15 * MPH],
      directions: [300, 20],
    },
    "the reports' gusts": { file, options: column("HourlyWindGustSpeed"), speeds: [40 * MPH, 0, NONE] },
    "the headings of older exports": {
      file: lines(
        "STATION,STATION_NAME,DATE,REPORTTPYE,HOURLYWindSpeed,HOURLYWindDirection",
        "WBAN:1,COVE,2001-01-01 00:51,FM-15,20,90",
        "WBAN:1,COVE,2001-01-01 23:59,SOD,,",
      ),
      options: { unit: "mph" },
      speeds: [20 * MPH],
      directions: [90],
    },
  });
  test("the unit is asked for", async () => {
    expect((await refusal(read(file))).message).toMatch(/m\/s.*mph.*--unit/);
  });
});

describe("GHCN", () => {
  const month = (date, element, ...values) =>
    `USW00000001${date}${element}${Array.from({ length: 31 }, (_, day) => (values[day] ?? "-9999   ").padStart(8)).join("")}`;
  const dly = lines(
    month("200102", "TMAX", "250  0"),
    month("200102", "WDF2", "270  W", "90  W"),
    month("200102", "WSF2", "157  W", "600 XW"),
    month("200102", "WSF5", "201  W"),
  );
  const february = (...speeds) => Array.from({ length: 28 }, (_, day) => speeds[day] ?? NONE);
  testLayouts({
    "a .dly line gives the days that its month has, with the directions of another line": {
      file: dly,
      info: { format: "ghcn-dly", column: "WSF2", directionColumn: "WDF2", station: "USW00000001", resolution: "day" },
      speeds: february(15.7, 60),
      directions: february(270, 90),
      flags: february(0, rejected).map((flag) => flag || 0),
      lines: february().fill(3),
    },
    "WSF5 has been both a 5-second and a 3-second gust, so a design must say which": {
      file: dly,
      options: { column: "WSF5" },
      info: { averagingFrom: "assumed" },
      speeds: february(20.1),
    },
    "wind that begins far down the file is found": {
      file: lines(
        ...Array.from({ length: 450 }, (_, i) => month(`${1500 + i}01`, "TMAX", "10  0")),
        month("200102", "WSF2", "157  W"),
      ),
      speeds: february(15.7),
    },
    "the archive's CSV has a value on a line, and no header": {
      file: lines(
        "USW00000001,20010101,TMAX,50,,,W,2400",
        "USW00000001,20010101,WSF2,157,,,W,",
        "USW00000001,20010102,WSF2,600,,X,W,",
        "USW00000001,20010101,WDF2,270,,,W,",
      ),
      speeds: [15.7, 60],
      flags: [0, rejected],
      directions: [270, NONE],
      lines: [2, 3],
    },
    "a monthly summary's source letter is no failed check": {
      file: lines("STATION,DATE,WSF2,WSF2_ATTRIBUTES", 'US1,2001-01,17.9,",X"', 'US1,2001-02,15.2,"2,W"'),
      options: { unit: "m/s" },
      info: { format: "gsom", resolution: "month" },
      flags: [0, 0],
    },
    "a yearly summary": {
      file: lines("STATION,DATE,WSF2,WSF2_ATTRIBUTES", "US1,2001,17.9,X", "US1,2002,15.2,W"),
      options: { unit: "m/s" },
      info: { format: "gsom", resolution: "year" },
      speeds: [17.9, 15.2],
    },
  });
  test("a .dly file that was saved as CSV reads the same", async () => {
    const days = Array.from({ length: 31 }, (_, day) => (day === 0 ? '157," "," ","W"' : "NA,NA,NA,NA"));
    const record = await read(lines('"id","year","month","element","VALUE1"', `"USW00000001",2001,2,"WSF2",${days}`));
    expect([...record.speeds]).toEqual(february(15.7));
  });
  test.each([
    ["only other maxima", "WSFG", /no WSF2\. Choose WSFG with --column/],
    ["no wind", "TMAX", /no highest wind speeds.*hourly reports/],
  ])("a .dly file with %s says what there is", async (_, element, cause) => {
    expect((await refusal(read(lines(month("200102", element, "157  W"))))).message).toMatch(cause);
  });
  test("a damaged line of a .dly file is reported by its number", async () => {
    const { info } = await read(`${dly}${month("200103", "WSF2", "157  W").slice(0, 100)}\r\n`);
    expect(info.files[0].unreadableRows).toMatchObject([{ line: 5 }]);
  });
});

describe("NDBC", () => {
  const file = lines(
    "#YY  MM DD hh mm WDIR WSPD GDR GST GTIME",
    "#yr  mo dy hr mn degT m/s degT m/s hhmm",
    "2001 04 02 13 40 120 12.0 999 99.0 9999",
    "2001 04 02 13 50 130 13.0 140 17.5 1322",
  );
  testLayouts({
    "continuous winds are 10-minute means": {
      file,
      info: { averagingSeconds: 600, averagingFrom: "file" },
      speeds: [12, 13],
    },
    "their gust is the hour's": { file, options: { column: "GST" }, speeds: [17.5], directions: [140] },
    "their older headings": {
      file: lines(
        "YYYY MM DD hh mm DIR  SPD GDR  GSP  GMN",
        "2001 04 02 13 40 120 12.0 999 99.0 99",
        "2001 04 02 13 50 130 13.0 140 17.5 22",
      ),
      info: { format: "ndbc", averagingSeconds: 600 },
      directions: [120, 130],
    },
  });
});
