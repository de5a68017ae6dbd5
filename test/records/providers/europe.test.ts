import { describe, expect, test } from "vitest";
import { Flag } from "../../../src/records/record.js";
import { read, refusal } from "../../support/records.js";
import { KNOT, lines, NONE, testLayouts } from "./layouts.js";

const { rejected, doubted, partial } = Flag;

describe("MIDAS", () => {
  const badc = (...rows) =>
    lines("Conventions,G,BADC-CSV,1", "location,G,50.1,-1.2", "height,G,20,m", "data", ...rows, "end data");
  const header =
    "ob_end_time,ob_hour_count,version_num,src_id,mean_wind_dir,mean_wind_speed,max_gust_dir,max_gust_speed,mean_wind_speed_q";
  const file = badc(
    header,
    "2001-12-31 22:00:00,1,0,9,270,90,280,99,1",
    "2001-12-31 22:00:00,1,1,9,270,40,280,60,6",
    "2001-12-31 23:00:00,1,1,9,0,NA,NA,NA,NA",
    "2002-01-01 00:00:00,1,1,9,360,30,10,45,106",
    "2002-01-01 00:00:00,24,1,9,200,35,280,60,6",
  );
  testLayouts({
    "hourly means in knots, without the day's row or the unchecked version": {
      file,
      info: { format: "midas", unit: "kn", averagingSeconds: 3600, station: "9" },
      times: ["2001-12-31T22:00", "2001-12-31T23:00", "2001-12-31T23:59"],
      speeds: [40 * KNOT, NONE, 30 * KNOT],
      directions: [270, NONE, 0],
      flags: [0, 0, doubted],
      lines: [7, 8, 9],
      warns: [],
    },
    "gusts, with their own direction": {
      file,
      options: { column: "max_gust_speed" },
      speeds: [60 * KNOT, NONE, 45 * KNOT],
      directions: [280, NONE, 10],
    },
    "rows of whole days give only their gust": {
      file: badc(header, "2001-01-01 09:00:00,24,1,9,200,15,280,60,6", "2001-01-02 09:00:00,24,1,9,200,12,280,50,6"),
      info: { column: "max_gust_speed" },
    },
    "unchecked hourly weather reports": {
      file: badc(
        "ob_time,version_num,src_id,wind_speed_unit_id,wind_direction,wind_speed,q10mnt_mxgst_spd",
        "2001-01-01 01:00:00,0,9,4,90,20,31",
        "2001-01-01 02:00:00,0,9,1,90,22,33",
      ),
      info: { column: "wind_speed", averagingFrom: "assumed" },
      speeds: [20 * KNOT, 22 * KNOT],
      warns: [/qc-version-1/, /line 7.*wind_speed_unit_id/],
    },
  });
});

describe("Met Éireann's hourly indicator", () => {
  const file = (...marks) =>
    lines(
      "date,ind,rain,ind,wdsp,ind,wddir",
      ...marks.map((mark, hour) => `01-jan-2001 0${hour}:00,4,0,${mark},20,${mark},90`),
    );
  testLayouts({
    "marks defective readings": {
      file: file(2, 4, 6, 7),
      info: { averagingSeconds: 3600, averagingFrom: "file" },
      speeds: [20 * KNOT, 20 * KNOT, 20 * KNOT, NONE],
      flags: [0, rejected, doubted, 0],
      directions: [90, NONE, 90, NONE],
    },
    "leaves the averaging time open where it does not say 60 minutes": {
      file: file(1, 1, 2),
      info: { averagingFrom: "assumed" },
      warns: [/2 rows.*60 minutes/],
    },
  });
});

describe("DWD", () => {
  const report = lines(
    "surface observations;Parameter description;a;b;c;d;e",
    "10001;Unit;km/h;km/h;km/h;Grad;km/h",
    "Datum;Uhrzeit (UTC);Maximalwind (vergangener Tag);Maximalwind (letzte Stunde);Windboen (letzte Stunde);Windrichtung;Windgeschwindigkeit",
    "16.04.20;08:00;---;54;72;140;36",
    "16.04.20;07:00;90;---;---;---;---",
  );
  testLayouts({
    "monthly gusts": {
      file: lines(
        "STATIONS_ID;MESS_DATUM_BEGINN;MESS_DATUM_ENDE;MO_FK;MX_FX;eor",
        "  7;20010101;20010131; 2.5; 28.1;eor",
        "  7;20010201;20010228; 2.1;-999;eor",
      ),
      info: { format: "dwd", column: "MX_FX", resolution: "month", unit: "m/s" },
      speeds: [28.1, NONE],
    },
    "annual gusts": {
      file: lines(
        "STATIONS_ID;MESS_DATUM_BEGINN;MESS_DATUM_ENDE;JA_FK;JA_MX_FX;eor",
        "  7;20010101;20011231; 2.5; 28.1;eor",
        "  7;20020101;20021231; 2.1; 30.0;eor",
      ),
      info: { resolution: "year" },
      speeds: [28.1, 30],
    },
    "in the older daily layout WINDGESCHWINDIGKEIT is an average": {
      file: lines(
        "Stations_ID; Mess_Datum; WINDGESCHWINDIGKEIT; WINDSPITZE_MAXIMUM;eor",
        "  7;20010101; 5.8; 17.3;eor",
        "  7;20010102; 7.0; 19.0;eor",
      ),
      speeds: [17.3, 19],
    },
    "in the older hourly layout it is the hour's mean": {
      file: lines(
        "STATIONS_ID; MESS_DATUM; WINDGESCHWINDIGKEIT;WINDRICHTUNG;eor",
        "  7;2001010100; 5.8; 200;eor",
        "  7;2001010101; 7.0; 990;eor",
      ),
      info: { statistic: "sample", averagingSeconds: 3600 },
      directions: [200, NONE],
    },
    "synoptic winds": {
      file: lines("STATIONS_ID;MESS_DATUM;QN_8;FF;DD;eor", "7;2001010100;1;5.8;200;eor", "7;2001010101;1;7.0;210;eor"),
      speeds: [5.8, 7],
    },
    "a report's unit stands above its headings": {
      file: report,
      info: { format: "dwd-report", station: "10001" },
      speeds: [NONE, 10],
      directions: [NONE, 140],
    },
    "its hour's highest is not the day's": {
      file: report,
      options: { column: "Maximalwind (letzte Stunde)" },
      info: { averagingSeconds: 600 },
      speeds: [NONE, 15],
    },
  });
  test("Beaufort forces are refused", async () => {
    const file = lines("STATIONS_ID;MESS_DATUM;DK_TER;FK_TER;eor", "7;2001010106;270;4;eor");
    expect((await refusal(read(file, { column: "FK_TER" }))).message).toMatch(/Beaufort.*10-minute wind/);
  });
});

describe("Météo-France", () => {
  const daily = lines(
    "NUM_POSTE;NOM_USUEL;AAAAMMJJ;FFM;FXY;QFXY;DXY;HXY;FXI;DXI;FXI3S",
    "1001;ANSE;20010101;8.4;12.1;1;230;2243;22.6;220;20.0",
    "1001;ANSE;20010102;9.0;19.2;2;240;1907;33.9;250;30.4",
    "1002;CAP;20010101;9.0;25.0;1;240;1907;40.0;250;38.0",
  );
  testLayouts({
    daily: {
      file: daily,
      options: { station: "anse" },
      info: { format: "meteo-france", column: "FXY", averagingFrom: "file" },
      speeds: [12.1, 19.2],
      flags: [0, doubted],
      directions: [230, 240],
    },
    "the 3-second gust is stated": {
      file: daily,
      options: { station: "1002", column: "FXI3S" },
      info: { averagingSeconds: 3, averagingFrom: "file" },
      speeds: [38],
    },
    hourly: {
      file: lines(
        "NUM_POSTE;NOM_USUEL;AAAAMMJJHH;FF;DD;FXY;DXY",
        "1001;ANSE;2001123123;8.4;90;9.9;100",
        "1001;ANSE;2002010100;9.4;90;11.9;110",
      ),
      times: ["2001-12-31T23:00", "2001-12-31T23:59"],
      speeds: [9.9, 11.9],
    },
    "monthly, where a month of few days is only a lower bound": {
      file: lines(
        "NUM_POSTE;NOM_USUEL;AAAAMM;FXIAB;FXYAB;DXYAB;NBFXY",
        "1001;ANSE;200101;30.0;18.5;270;31",
        "1001;ANSE;200102;20.0;11.0;90;9",
      ),
      info: { resolution: "month" },
      speeds: [18.5, 11],
      flags: [0, partial],
      directions: [270, 90],
    },
    "the API's export, with decimal commas": {
      file: lines("POSTE;DATE;FXY;QFXY", "1001;20010101;12,1;1", "1001;20010102;9,5;1"),
      speeds: [12.1, 9.5],
    },
    SYNOP: {
      file: lines(
        "numer_sta;date;dd;ff;rafper;",
        "07001;20010101030000;200;8.500000;14.000000;",
        "07001;20010101060000;mq;mq;mq;",
      ),
      info: { format: "meteo-france-synop" },
      speeds: [8.5, NONE],
    },
  });
});

describe("SMHI", () => {
  const file = (parameter, headings, ...rows) =>
    lines(
      "Stationsnamn;Stationsnummer;Stationsnät;Mäthöjd (meter över marken)",
      "Udden A;99990;SMHIs stationsnät;10.0",
      "",
      "Parameternamn;Beskrivning;Enhet",
      `${parameter};meter per sekund`,
      "",
      "Tidsperiod (fr.o.m);Tidsperiod (t.o.m);Höjd (meter över havet);Latitud (decimalgrader);Longitud (decimalgrader)",
      "2001-01-01 00:00:00;2002-01-01 00:00:00;5.0;55.3;12.8",
      "",
      `Datum;Tid (UTC);${headings};;Tidsutsnitt:`,
      ...rows,
    );
  testLayouts({
    "each parameter has its own quality, and notes stand beside the first rows": {
      file: file(
        "Vindhastighet;medelvärde 10 min, 1 gång/tim",
        "Vindriktning;Kvalitet;Vindhastighet;Kvalitet",
        "2001-01-01;01:00:00;198;Y;7.5;G;;Anteckning",
        "2001-01-01;02:00:00;180;G;21.0;Y",
      ),
      info: { format: "smhi", station: "Udden A", averagingSeconds: 600, averagingFrom: "file" },
      speeds: [7.5, 21],
      flags: [0, doubted],
      directions: [198, 180],
    },
    "the preamble gives the averaging time": {
      file: file(
        "Vindhastighet;medelvärde 1 min, varje minut",
        "Vindhastighet;Kvalitet",
        "2001-01-01;01:00:00;7.5;G",
        "2001-01-01;01:01:00;7.9;G",
      ),
      info: { averagingSeconds: 60 },
    },
    gusts: {
      file: file("Byvind;max, 1 gång/tim", "Byvind;Kvalitet", "2001-01-01;01:00:00;27.5;G"),
      info: { averagingSeconds: 3, averagingFrom: "assumed" },
      speeds: [27.5],
    },
    "highest means": {
      file: file(
        "Max av MedelVindhastighet;maximum",
        "Max av MedelVindhastighet;Kvalitet",
        "2001-01-01;01:00:00;17.5;G",
      ),
      info: { statistic: "maximum", averagingSeconds: 600 },
    },
  });
});

describe("MET Norway", () => {
  const seklima = (headings, ...rows) =>
    lines(
      `Navn;Stasjon;Tid(norsk normaltid);${headings}`,
      ...rows.map((row) => `Neset;SN1;${row}`),
      "Data er gyldig per 01.02.2003 (CC BY 4.0), Meteorologisk institutt (MET);;;",
    );
  const frost = (...rows) =>
    lines(
      ",elementId,value,level,qualityCode,referenceTime,sourceId",
      ...rows.map(
        ([element, value, level, quality, time], i) =>
          `${i},${element},${value},"{'unit': 'm', 'value': ${level}}",${quality},2001-01-${time}:00:00.000Z,SN1:0`,
      ),
    );
  const twoLevels = frost(
    ["wind_speed", 9, 10, 0, "01T01"],
    ["wind_speed", 5, 2, 0, "01T01"],
    ["wind_speed", 6, 2, 0, "02T01"],
  );
  const twoStations = `${twoLevels}3,wind_speed,12,10,0,2001-01-01T01:00:00.000Z,SN2:0\r\n`;
  testLayouts({
    "Seklima by the day": {
      file: seklima(
        "Middel av middelvind fra hovedobs. (døgn);Høyeste vindkast (døgn);Høyeste middelvind (døgn)",
        "01.02.2001;5,1;25,0;14,6",
        "02.02.2001;-;-;-",
      ),
      info: { format: "seklima", column: "Høyeste middelvind (døgn)", station: "Neset (SN1)" },
      times: ["2001-02-01T00:00", "2001-02-02T00:00"],
      speeds: [14.6, NONE],
      warns: [/sparse-sampling/],
    },
    "by the hour": {
      file: seklima("Middelvind;Vindretning", "01.02.2001 01:00;5,1;270", "01.02.2001 02:00;6;280"),
      speeds: [5.1, 6],
      directions: [270, 280],
      warns: [],
    },
    "by the month": {
      file: seklima("Høyeste vindkast (mnd)", "01.2001;25,1", "02.2001;26"),
      info: { resolution: "month" },
      speeds: [25.1, 26],
    },
    "by the year": {
      file: seklima("Høyeste middelvind (år)", "2001;25,1", "2002;26"),
      info: { resolution: "year" },
      speeds: [25.1, 26],
    },
    "in English": {
      file: lines(
        "Name;Station;Time(norwegian mean time);Maximum mean wind speed (24 h)",
        "Neset;SN1;01.02.2001;14,6",
        "Neset;SN1;02.02.2001;9",
      ),
      info: { format: "seklima", averagingSeconds: 600 },
    },
    "Frost pairs a speed with the direction of a later row": {
      file: frost(
        ["air_temperature", 14, 2, 0, "01T01"],
        ["wind_speed", 9.5, 10, 0, "01T01"],
        ["wind_from_direction", 200, 10, 0, "01T01"],
        ["wind_speed", 50, 10, 7, "01T02"],
      ),
      info: { format: "frost", station: "SN1" },
      speeds: [9.5, 50],
      directions: [200, NONE],
      flags: [0, rejected],
      lines: [3, 5],
      warns: [],
    },
    "a day's maximum stays on the day that it is dated by": {
      file: frost(["max(wind_speed P1D)", 15, 10, 0, "01T00"], ["max(wind_speed P1D)", 9, 10, 0, "02T00"]),
      times: ["2001-01-01T00:00", "2001-01-02T00:00"],
    },
    "it keeps maxima apart from gusts and averages": {
      file: frost(
        ["mean(max(wind_speed P1D) P1M)", 7, 10, 0, "01T01"],
        ["max(wind_speed_of_gust PT1H)", 25, 10, 0, "01T01"],
        ["max(wind_speed PT1H)", 15, 10, 0, "01T01"],
      ),
      info: { column: "max(wind_speed PT1H)", statistic: "maximum" },
      speeds: [15],
    },
    "of two heights it takes the one with more days, and says that it is not 10 m": {
      file: twoLevels,
      speeds: [5, 6],
      warns: [/another height than 10 m/],
    },
    "of two stations it takes the one with more days, and names the other": {
      file: twoStations,
      info: { station: "SN1" },
      speeds: [5, 6],
      warns: [/another height/, /Only SN1 is read.*leaves out SN2.*--station/],
    },
    "the other station can be chosen, and has its own height": {
      file: twoStations,
      options: { station: "SN2" },
      speeds: [12],
    },
    "the other height can be chosen": {
      file: twoLevels,
      options: { column: "wind_speed at 10 m" },
      speeds: [9],
      warns: [],
    },
  });
});
