import { describe, expect, test } from "vitest";
import { read, refusal } from "../../support/records.js";
import { lines, NONE, testLayouts } from "./layouts.js";

describe("Meteostat", () => {
  testLayouts({
    "a daily export gives its gust, in km/h": {
      file: lines(
        "date,tavg,prcp,wdir,wspd,wpgt,pres",
        "2001-01-01 00:00:00,5.6,0,200,18,72,1014.1",
        "2001-01-02 00:00:00,5.0,0,210,9,,1013.4",
      ),
      info: { format: "meteostat", column: "wpgt" },
      speeds: [20, NONE],
      warns: [/fills gaps/],
    },
    "an hourly bulk file has no header": {
      file: lines("2001-01-01,0,5.6,2.0,80,,,200,18.0,,1014.1,,", "2001-01-01,1,5.1,2.0,81,,,210,36.0,,1013.9,,"),
      info: { format: "meteostat", column: "wspd", averagingFrom: "assumed" },
      times: ["2001-01-01T00:00", "2001-01-01T01:00"],
      speeds: [5, 10],
    },
    "nor has a daily one": {
      file: lines(
        "2001-01-01,5.6,2.0,8.0,0.0,,200,18.0,72.0,1014.1,",
        "2001-01-02,5.1,2.0,8.1,0.0,,210,36.0,90.0,1013.9,",
      ),
      speeds: [20, 25],
    },
    "values that are named as forecasts are left out": {
      file: lines(
        "year,month,day,hour,wdir,wspd,wspd_source,pres",
        "2001,1,1,0,200,18.0,isd_lite,1014.1",
        "2001,1,1,1,200,72.0,metno_forecast,1014.0",
      ),
      speeds: [5, NONE],
      warns: [/line 3, up to 20.*model's forecast/],
    },
  });
});

describe("NASA POWER", () => {
  const power = (...rows) =>
    lines("-BEGIN HEADER-", "NASA/POWER Source Native Resolution Data", "-END HEADER-", ...rows);
  const year = (value) => Array.from({ length: 12 }, (_, month) => value + month);
  testLayouts({
    "daily maxima are marked as a model's": {
      file: power("YEAR,DOY,WS50M_MAX,WS10M,WS10M_MAX", "2001,31,15.0,4.5,11.2", "2001,32,-999,-999,-999"),
      info: { format: "nasa-power", column: "WS10M_MAX" },
      times: ["2001-01-31T00:00", "2001-02-01T00:00"],
      speeds: [11.2, NONE],
      warns: [/model-data: NASA POWER/],
    },
    hourly: {
      file: power("YEAR,MO,DY,HR,WS10M,WD10M", "2001,1,2,0,4.5,200", "2001,1,2,1,5.5,210"),
      times: ["2001-01-02T00:00", "2001-01-02T01:00"],
      directions: [200, 210],
    },
    "monthly, with the months across": {
      file: power(
        "PARAMETER,YEAR,JAN,FEB,MAR,APR,MAY,JUN,JUL,AUG,SEP,OCT,NOV,DEC,ANN",
        `WS10M,2001,${year(1)},6`,
        `WS10M_MAX,2001,${year(10)},21`,
      ),
      info: { resolution: "month" },
      speeds: year(10),
      lines: year(0).fill(6),
    },
  });
  test("daily averages are refused", async () => {
    expect((await refusal(read(power("YEAR,MO,DY,WS10M", "2001,1,1,4.5")))).message).toMatch(/averages.*WS10M_MAX/);
  });
  test("a region's points are several stations", async () => {
    const file = power("LAT,LON,YEAR,DOY,WS10M_MAX", "10.5,20.0,2001,1,9.0", "10.5,20.625,2001,1,12.0");
    expect((await refusal(read(file))).message).toMatch(/10.5N 20.0E, 10.5N 20.625E.*--station/);
  });
});

describe("ERA5", () => {
  const file = lines(
    "valid_time,u100,v100,u10,v10,fg10,latitude,longitude",
    "2001-01-01 00:00:00,-6,-8,-3,-4,9.5,56.75,-2.0",
    "2001-01-01 01:00:00,9,0,7,0,12.5,56.75,-2.0",
  );
  testLayouts({
    "the components at 10 m give the speed, and where it comes from": {
      file,
      info: { format: "era5", meaning: "modelled speed at 10 m" },
      speeds: [5, 7],
      directions: [(Math.atan(3 / 4) * 180) / Math.PI, 270],
      warns: [/model-data: ERA5/],
    },
    "those at 100 m can be chosen": { file, options: { column: "u100" }, speeds: [10, 9] },
    "and the gust": { file, options: { column: "fg10" }, speeds: [9.5, 12.5] },
  });
  test.each([
    [
      "components at two heights",
      "valid_time,u100,v10\n2001-01-01 01:00,3,4\n2001-01-01 02:00,3,4\n",
      /both components/,
    ],
    ["daily statistics", "valid_time,u10,v10\n2001-01-01,3,4\n2001-01-02,3,4\n", /averages.*hourly/],
  ])("%s are refused", async (_, text, cause) => {
    expect((await refusal(read(text))).message).toMatch(cause);
  });
  test("a station's own U10 is not taken for the model's", async () => {
    expect((await read("date,U10\n2001-01-01,13\n2001-01-02,14\n")).info.format).toBe("table");
  });
});

describe("Visual Crossing", () => {
  testLayouts({
    "its list of stations is no station, and its gusts do not screen its means": {
      file: lines(
        "name,datetime,feelslike,windgust,windspeed,winddir,stations",
        'Cove,2001-01-01,20,20.2,36,37,"1,2"',
        "Cove,2001-01-02,21,50,18,90,2",
      ),
      options: { unit: "km/h" },
      info: { format: "visual-crossing", station: "Cove" },
      speeds: [10, 5],
      flags: [0, 0],
      warns: [/blended/, /^sparse-sampling/],
    },
  });
});
