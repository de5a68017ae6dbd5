/** What a column can hold besides wind, as a message names it. */
export const QUANTITIES = {
  temperature: "a temperature",
  rain: "precipitation or evaporation",
  snow: "snow",
  pressure: "a pressure",
  humidity: "humidity",
  sun: "sunshine or radiation",
  cloud: "cloud",
  visibility: "visibility",
  weather: "the weather",
  pollution: "air quality",
  wave: "a measure of waves",
  water: "a measure of water",
  vehicle: "the motion of something other than the air",
  power: "power or voltage",
  position: "a position",
  height: "a height",
  count: "a count or a duration",
  ratio: "a ratio or a parameter",
  run: "the run of wind, a distance",
} as const;

export type Quantity = keyof typeof QUANTITIES;

export const TIME_PARTS = ["date", "clock", "year", "month", "day", "dayOfYear", "hour", "minute"] as const;
export type TimePart = (typeof TIME_PARTS)[number];

export type Concept =
  | Quantity
  | TimePart
  | "wind"
  | "speed"
  /** One word for both. */
  | "windSpeed"
  /** A letter that often stands for a speed, and as often for something else. */
  | "symbol"
  | "gust"
  /** A gust beside a mean, but the highest mean in a list of annual maxima. */
  | "peak"
  /** It counts as a gust too. Without "max" or "gust" beside it, it is the speed at one moment. */
  | "instant"
  /** A speed that a share of the readings stay under. */
  | "percentile"
  /** The wind as a moving ship or vehicle feels it. */
  | "relative"
  | "returnPeriod"
  | "max"
  | "min"
  | "mean"
  /** A short mean, as opposed to a gust. */
  | "sustained"
  | "meanOfMaxima"
  | "fastestMile"
  /** A mean over a day or more. */
  | "longMean"
  | "force"
  | "eastward"
  | "northward"
  | "vertical"
  | "component"
  | "direction"
  | "windDirection"
  | "towards"
  | "deviation"
  | "flag"
  /** A kind of storm, or its name. */
  | "label"
  | "unit"
  /** The time at which another column's value occurred. */
  | "when"
  | "station"
  /** Part of the name of a place, in which "snow" or "sunshine" is no quantity. */
  | "place"
  | "name"
  | "identifier"
  | "index"
  | "parameter"
  | "value"
  | "total"
  /** It means nothing, but hides the shorter terms inside it, as "window" hides "wind". */
  | "filler";

/**
 * A language's terms for each concept, in lower case and separated by commas. A term is a whole word or phrase, unless
 * `*` lets the word go on at that end. `^v` must begin the heading, and `=mm` must be all of it. Chinese, Japanese and
 * Korean terms match anywhere. Accents may be missing from a heading. Of two terms, one inside the other, the longer counts.
 */
export type Lexicon = Partial<Record<Concept, string>>;
